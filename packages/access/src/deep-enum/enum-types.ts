import type { AnyValue, EscapeKey, IsPlainObject, Leaf } from '@keytree/core';
import type { Linked } from '../../../core/src/types/linked';
import type { KeyedByPath, LeafValue } from '../base/type-helpers';

/**
 * A plain object with keys of type `TKey` and values of type `TValue`. By default it is any object
 * with string keys.
 *
 * @example
 * ```ts
 * import type { Pojo } from '@keytree/access';
 *
 * const parsed: Pojo = JSON.parse('{"zoom": 2}');
 * const view: Pojo<'zoom', number> = { zoom: 2 };
 * ```
 */
export type Pojo<TKey extends PropertyKey = string, TValue = unknown> = Record<TKey, TValue>;

/**
 * A read-only object in which each leaf is its own path, as `createDeepEnumInterface` returns it. A
 * key that is optional in `TSample` is optional here, since the sample may lack it.
 *
 * @example
 * ```ts
 * import type { DeepEnum } from '@keytree/access';
 *
 * const Field: DeepEnum<{ buyer: { city: string } }> = { buyer: { city: 'buyer.city' } };
 * ```
 */
export type DeepEnum<TSample, TPostfix extends string = ''> =
  // This conditional makes `tsc` write the type by name in a generic caller's declarations.
  RootFields<TSample> extends infer TFields ? EnumBranch<TFields, '', TPostfix> : never;

type EnumBranch<TNode, TPrefix extends string, TPostfix extends string> =
  TNode extends unknown ?
    {
      readonly [K in keyof TNode as Exclude<K, symbol>]: DeepEnumNode<
        Required<TNode>[K],
        `${TPrefix}${EscapeKey<Exclude<K, symbol>>}`,
        TPostfix
      >;
    }
  : never;

/**
 * One property of a `DeepEnum`: the path `TPath`, or a branch of longer paths if `TValue` is a
 * plain object.
 *
 * @example
 * ```ts
 * import type { DeepEnumNode } from '@keytree/access';
 *
 * const buyer: DeepEnumNode<{ city: string }, 'buyer', ''> = { city: 'buyer.city' };
 * ```
 */
export type DeepEnumNode<TValue, TPath extends string, TPostfix extends string> =
  // A value typed `any` or `unknown` may be a leaf or a branch at run time.
  AnyValue extends TValue ? TValue
  : TValue extends unknown ?
    IsPlainObject<TValue> extends true ? EnumBranch<TValue, `${TPath}.`, TPostfix>
    : string extends TPostfix ? string
    : `${TPath}${TPostfix}`
  : never;

/** An array at the root is a branch, whose keys are its positions. */
type RootFields<TRoot> =
  TRoot extends readonly unknown[] ?
    {
      [
        K in keyof TRoot as K extends `${number}` ? K
        : number extends K & TRoot['length'] ? K
        : never
      ]: TRoot[K];
    }
  : TRoot;

/**
 * The union of the leaf values of an object.
 *
 * @example
 * ```ts
 * import { deepEnumConstant, type DeepEnumConstantType } from '@keytree/access';
 *
 * const Http = deepEnumConstant({ ok: { created: 201 }, failed: { gone: 410 } });
 * const codes: DeepEnumConstantType<typeof Http>[] = [201, 410];
 * ```
 */
export type DeepEnumConstantType<TConstants> =
  // This conditional makes `tsc` write the type by name in a generic caller's declarations.
  Leaf<TConstants> extends infer TLeaf ? LeafValue<TLeaf> : never;

/**
 * An object that maps each leaf's path to its value, as `getDeepKeyValues` returns it. A key is
 * optional where the leaf may be absent.
 *
 * @example
 * ```ts
 * import type { FlatLeaves } from '@keytree/access';
 *
 * const flat: FlatLeaves<{ view: { zoom: number } }> = { 'view.zoom': 2 };
 * ```
 */
export type FlatLeaves<TRoot> =
  Leaf<TRoot> extends infer TLeaves ? Linked<KeyedByPath<TLeaves>, TRoot> : never;
