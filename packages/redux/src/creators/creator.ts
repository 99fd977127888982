import { isObject } from '@keytree/core';
import type { Action, Typed } from '../action';

/** What every creator has beside its call. */
export interface CreatorMembers<TAction extends Typed> {
  /** The type of its actions. */
  readonly type: TAction['type'];
  /** Returns `type`, so that JavaScript can use the creator as a computed key. */
  readonly toString: () => TAction['type'];
  /** Tells whether a value is an action of this type. It may be passed around on its own. */
  readonly match: (action: unknown) => action is TAction;
}

/**
 * An action creator: a function from `TArgs` to a `TAction`, with `type`, `toString` and `match`.
 *
 * @example
 * ```ts
 * import { generateCreator, type Creator } from '@keytree/redux';
 *
 * type Zoom = Creator<[level: number], { type: 'ZOOM'; payload: number }>;
 * const zoom: Zoom = generateCreator('ZOOM', (level: number) => level);
 * zoom.type; // => 'ZOOM'
 * zoom.match(zoom(2)); // => true
 * ```
 */
export interface Creator<
  TArgs extends readonly unknown[],
  TAction extends Typed,
> extends CreatorMembers<TAction> {
  (...args: TArgs): TAction;
}

/** Adds the members of a creator to `create`, which must be a function made for this purpose. */
export function toCreator(
  type: string,
  create: (...args: unknown[]) => Action,
): Creator<unknown[], Action> {
  return Object.assign(create, {
    type,
    toString: () => type,
    match: (action: unknown): action is Action =>
      isObject(action) && (action as Action).type === type,
  });
}

/** The type of a creator, ours or Redux Toolkit's, or `undefined` for any other value. */
export function typeOfCreator(value: unknown): string | undefined {
  if (typeof value !== 'function') return undefined;
  const { type } = value as Partial<Typed>;
  return typeof type === 'string' && type !== '' ? type : undefined;
}
