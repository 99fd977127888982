import type { ValidPathTo } from '@keytree/access';

/** A path that takes any string. It may read as `undefined`, if it is optional or in an array. */
export type TextPath<TValues, TPath extends string> = ValidPathTo<
  TValues,
  TPath,
  string | undefined,
  string
>;

/** The same for numbers. */
export type NumberPath<TValues, TPath extends string> = ValidPathTo<
  TValues,
  TPath,
  number | undefined,
  number
>;

/** What a field needs from a form of any type, wherever that form keeps its state. */
export interface Form<TValues> {
  values: TValues;
  /** The messages to show, by path. */
  errors: ReadonlyMap<string, string>;
  /** The paths that have changed, written as `lines.0.tag` or `lines[0].tag`. */
  changes: readonly string[];
  isLocked: boolean;
  setText: <TPath extends string>(path: TextPath<TValues, TPath>, value: string) => void;
  setNumber: <TPath extends string>(path: NumberPath<TValues, TPath>, value: number) => void;
  /** Called when a field loses the focus. */
  leave: (path: string) => void;
}
