import type { PathTo } from '@keytree/access';

/** The paths that take any string. One may read as `undefined`, if it is optional or in an array. */
export type TextPath<TValues> = PathTo<TValues, string | undefined, string>;

/** The same for numbers. */
export type NumberPath<TValues> = PathTo<TValues, number | undefined, number>;

/** What a field needs from a form of any type, wherever that form keeps its state. */
export interface Form<TValues> {
  values: TValues;
  /** The messages to show, by path. */
  errors: ReadonlyMap<string, string>;
  isLocked: boolean;
  setText: (path: TextPath<TValues>, value: string) => void;
  setNumber: (path: NumberPath<TValues>, value: number) => void;
}
