import { checkNames, checkType } from '../checks';
import { fromEntries } from '../objects';
import { toCreator, type CreatorMembers } from './creator';

/**
 * An action creator whose payload holds its arguments by name, as `argListCreator` returns it. Each
 * action has the field types of the call that made it.
 *
 * @example
 * ```ts
 * import { argListCreator, type ArgListCreator } from '@keytree/redux';
 *
 * type Resize = ArgListCreator<'RESIZE', ['width', 'height'], [number, number]>;
 * const resize: Resize = argListCreator('RESIZE', ['width', 'height']);
 * // @ts-expect-error The height is a number.
 * resize(640, 'auto');
 * ```
 */
export interface ArgListCreator<
  TType extends string,
  TFields extends readonly string[],
  TArgs extends readonly unknown[] = OnePerField<TFields>,
> extends CreatorMembers<{ type: TType; payload: Named<TFields, TArgs> }> {
  <TGiven extends TArgs>(...args: TGiven): { type: TType; payload: Named<TFields, TGiven> };
}

/** One argument of any type for each field. */
type OnePerField<TFields extends readonly string[]> = { -readonly [K in keyof TFields]: unknown };

/** The payload: each argument under the field at its position. */
type Named<TFields extends readonly string[], TArgs extends readonly unknown[]> =
  // A list of unknown length does not say which argument goes where.
  number extends TFields['length'] ? { [K in TFields[number]]?: TArgs[number] }
  : {
      [K in keyof TFields & `${number}` as TFields[K] & string]: K extends keyof TArgs ? TArgs[K]
      : undefined;
    };

/**
 * Makes an action creator whose payload holds its arguments, under the names in `fields`.
 *
 * The type parameters are inferred; pass all three only to fix the types of the arguments, as in
 * `argListCreator<'MOVE', ['x'], [number]>('MOVE', ['x'])`.
 *
 * @param type - The type of its actions.
 * @param fields - A property name for each argument, in order.
 * @returns A creator of `{ type, payload }`. A missing argument is `undefined` in the payload.
 * @throws `TypeError` unless `type` is a non-empty string and `fields` are distinct strings.
 *
 * @example
 * ```ts
 * import { argListCreator } from '@keytree/redux';
 *
 * const resize = argListCreator('RESIZE', ['width', 'height']);
 * resize(640, 480); // => { type: 'RESIZE', payload: { width: 640, height: 480 } }
 * ```
 */
export function argListCreator<
  TType extends string,
  const TFields extends readonly string[],
  TArgs extends readonly unknown[] = OnePerField<TFields>,
>(type: TType, fields: TFields): ArgListCreator<TType, TFields, TArgs>;
export function argListCreator(type: string, fields: readonly string[]): unknown {
  checkType('argListCreator', type, 'the type');
  checkNames('argListCreator', fields, 'fields');
  checkDistinct(fields);
  // The copy keeps a later change to the caller's array from reaching the creator.
  const names = [...fields];
  return toCreator(type, (...args) => ({
    type,
    payload: fromEntries(names.map((name, position) => [name, args[position]])),
  }));
}

function checkDistinct(fields: readonly string[]): void {
  const seen = new Set<string>();
  for (const field of fields) {
    if (seen.has(field)) {
      throw new TypeError(`argListCreator: the field "${field}" is listed twice. Rename one.`);
    }
    seen.add(field);
  }
}
