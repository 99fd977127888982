// The types of index.cjs.ts. A module that is a function can export a type only from a namespace,
// and that merges only with a function that is declared beside it.
// `default` is left out, since tsup would take it for the default of the whole file.
import { keyMirror, keyMirrorRecursive, keyOf, type RecursiveMirror } from '../index';

/**
 * Returns an object whose values repeat its keys. This is `keyMirror`, with the package's named
 * exports as its properties.
 */
declare function exported<TObject>(object: TObject): ReturnType<typeof keyMirror<TObject>>;
// eslint-disable-next-line @typescript-eslint/no-namespace -- see above
declare namespace exported {
  export { keyMirror, keyMirrorRecursive, keyOf, type RecursiveMirror };
}

export default exported;
