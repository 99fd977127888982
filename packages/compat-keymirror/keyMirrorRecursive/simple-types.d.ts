// The types for TypeScript before 4.7, which cannot read the exact ones.

/** Mirrors nested objects, giving each leaf its dotted path. It throws for an array or a primitive. */
declare function keyMirrorRecursive<TObject>(
  object: TObject,
  prefix?: string | null,
): keyMirrorRecursive.RecursiveMirror<TObject, string>;

declare namespace keyMirrorRecursive {
  /** The shape of `TObject`. A path is typed `string`, since TypeScript 3 cannot join strings. */
  type RecursiveMirror<TObject, TPath extends string> = {
    -readonly [K in keyof TObject]: MirrorValue<Required<TObject>[K], TPath>;
  };
  export { keyMirrorRecursive, RecursiveMirror };
}

/** Arrays and primitives are leaves. Dates, patterns and functions are entered, and have no keys. */
type MirrorValue<TValue, TPath extends string> =
  unknown extends TValue ? TValue
  : TValue extends readonly unknown[] ? string
  : TValue extends Date | RegExp ? Record<never, never>
  : TValue extends object ? keyMirrorRecursive.RecursiveMirror<TValue, TPath>
  : string;

export = keyMirrorRecursive;
