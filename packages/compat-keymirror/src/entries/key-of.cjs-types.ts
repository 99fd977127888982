// The types of key-of.cjs.ts, written as in index.cjs-types.ts and for its reason.
import { keyOf } from '../key-of';

/** Returns the first key of an object, or `null` if it has none. It is also a named export. */
declare function exported<TObject>(object: TObject): ReturnType<typeof keyOf<TObject>>;
// eslint-disable-next-line @typescript-eslint/no-namespace -- see above
declare namespace exported {
  export { keyOf };
}

export default exported;
