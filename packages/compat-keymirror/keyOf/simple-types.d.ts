// The types for TypeScript before 4.7, which cannot read the exact ones.

/** Returns the first key of an object, or `null` if it has none. */
declare function keyOf<TObject>(object: TObject): FirstKey<TObject>;

declare namespace keyOf {
  export { keyOf };
}

type FirstKey<TObject> =
  unknown extends TObject ? string | null
  : TObject extends string | readonly unknown[] ? string | null
  : TObject extends object ?
    | KeyName<keyof TObject>
    // An object that needs no key may have none.
    | (Record<never, never> extends TObject ? null : never)
  : null;

/** A numeric key is a string at run time, and a symbol is skipped. */
type KeyName<TKey> = TKey extends number ? string : Exclude<TKey, symbol>;

export = keyOf;
