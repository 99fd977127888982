import { checkNames, checkType } from '../checks';
import { fromEntries } from '../objects';
import { toCreator, type CreatorMembers } from './creator';

/**
 * What `argListCreator` returns. Each action has the field types of the call that made it.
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

type OnePerField<TFields extends readonly string[]> = { -readonly [K in keyof TFields]: unknown };

type Named<TFields extends readonly string[], TArgs extends readonly unknown[]> =
  // A list of unknown length does not say which argument goes where.
  number extends TFields['length'] ? { [K in TFields[number]]?: TArgs[number] }
  : {
      [K in keyof TFields & `${number}` as TFields[K] & string]: K extends keyof TArgs ? TArgs[K]
      : undefined;
    };

/**
 * Makes a creator whose payload holds its arguments, under the names in `fields`.
 *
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
  const names = [...new Set(fields)];
  const repeated = fields.find((field, position) => field !== names[position]);
  if (repeated !== undefined) {
    throw new TypeError(`argListCreator: the field "${repeated}" is listed twice. Rename one.`);
  }
  return toCreator(type, (...args) => ({
    type,
    payload: fromEntries(names.map((name, position) => [name, args[position]])),
  }));
}
