export enum Zone {
  Inner = 1,
  Outer,
  Airport,
}
