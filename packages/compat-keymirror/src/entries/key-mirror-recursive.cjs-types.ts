// The types of key-mirror-recursive.cjs.ts, written as in index.cjs-types.ts and for its reason.
import { keyMirrorRecursive, type RecursiveMirror } from '../key-mirror-recursive';

/** Mirrors nested objects, giving each leaf its dotted path. It is also a named export. */
declare function exported<TObject, TPrefix extends string | null | undefined = undefined>(
  object: TObject,
  prefix?: TPrefix,
): ReturnType<typeof keyMirrorRecursive<TObject, TPrefix>>;
// eslint-disable-next-line @typescript-eslint/no-namespace -- see above
declare namespace exported {
  export { keyMirrorRecursive, type RecursiveMirror };
}

export default exported;
