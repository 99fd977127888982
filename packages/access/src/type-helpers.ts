/** Merges an intersection into one object type, which an editor shows in full. */
export type Resolve<TObject> =
  TObject extends unknown ? { [K in keyof TObject]: TObject[K] } : never;

/** Whether a type stands for endless keys, as `string` and `` `row${number}` `` do. */
export type IsPattern<TKey extends PropertyKey> =
  Record<never, never> extends { [K in TKey]: 0 } ? true : false;

/** Whether every `TNode` has a key: it is not optional, and not merely allowed by an index signature. */
export type IsRequired<TNode, TKey extends PropertyKey> =
  TNode extends { [K in TKey]: TNode[K & keyof TNode] } ? true : false;
