// The types of key-of.cjs.ts, written as in index.cjs-types.ts and for its reason.
import { keyOf } from '../key-of';

/** `keyOf` itself, which is also its own named export. */
declare function exported<TObject>(object: TObject): ReturnType<typeof keyOf<TObject>>;
// eslint-disable-next-line @typescript-eslint/no-namespace -- see above
declare namespace exported {
  export { keyOf };
}

export default exported;
