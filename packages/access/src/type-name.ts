/** `'Number'`, `'Date'`, `'Map'` and so on, in any realm. A class instance is an `'Object'`. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
