// The types for TypeScript before 4.7, which cannot read the exact ones.
import recursive = require('./keyMirrorRecursive/simple-types');
import keyOf = require('./keyOf/simple-types');

/** Returns an object whose values repeat its keys. It throws for an array or a primitive. */
declare function keyMirror<TObject>(object: TObject): { [K in keyof TObject]: K };

declare namespace keyMirror {
  type RecursiveMirror<TObject, TPath extends string> = recursive.RecursiveMirror<TObject, TPath>;
  export { keyMirror, recursive as keyMirrorRecursive, keyOf, RecursiveMirror };
}

export = keyMirror;
