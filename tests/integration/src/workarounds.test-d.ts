// Generic code that needs a particular form. The end-to-end tests compile this with every compiler too.
/* eslint-disable @typescript-eslint/no-unused-vars -- a generic body is checked where it is declared */
import {
  createGet,
  get,
  getAll,
  has,
  omit,
  pick,
  set,
  type Getter,
  type LeafPath,
  type PathValue,
  type ValidPath,
} from '@keytree/access';
import { expectTypeOf } from 'expect-type';
import { test } from 'vitest';

test('any root takes an array path with a key that is only known at run time', () => {
  function byName<T, U extends object>(root: T, object: U, name: string): [T, T, U] {
    expectTypeOf(get(root, ['byName', name])).toBeUnknown();
    has(object, [name]);
    // @ts-expect-error Nothing says that the root has this key.
    get(root, ['byName']);
    return [set(root, [name], 1), set(root, ['byName', name], 1), set(object, [name], 1)];
  }
});

test('so does a mapped type of a type parameter', () => {
  function byName<T>(part: Partial<T>, fixed: Readonly<T>, rest: Omit<T, 'id'>, name: string) {
    const parts: Partial<T>[] = [set(part, name, 1), set(part, [name], 1), set(part, [name, 0], 1)];
    const values: unknown[] = [get(part, name), get(fixed, [name]), get(rest, [name])];
    set(fixed, name, (old: unknown) => old);
    set(rest, [name], 1);
    // @ts-expect-error Nothing says that the root has this key.
    set(part, 'id', 1);
  }
});

test('a constraint with keys still checks such a path', () => {
  function read<T extends { byName: Record<string, number> }>(root: T, name: string) {
    expectTypeOf(get(root, ['byName', name])).toEqualTypeOf<number | undefined>();
    // @ts-expect-error The key has a typo.
    get(root, ['byNmae', name]);
    // @ts-expect-error It takes a number.
    set(root, ['byName', name], '');
  }
});

test('one key of a generic value keeps its generic type', () => {
  const idOf = <T extends { id: string }>(row: T): T['id'] => get(row, 'id');
  const itemOf = <T>(box: { item: T }): T => get(box, 'item');
});

test('pick and omit take the patterns of a constraint, and are exact for the caller', () => {
  const row = {} as { a: 7; b: string; list: { x: 1; y: 2 }[] };
  const picked = <T extends { a: number; list: { x: 1 }[] }>(t: T) => pick(t, ['a', 'list.*.x']);
  const omitted = <T extends { a: number }>(t: T) => omit(t, ['a']);
  expectTypeOf(picked(row)).toEqualTypeOf<{ a: 7; list: { x: 1 }[] }>();
  expectTypeOf(omitted(row)).toEqualTypeOf<{ b: string; list: { x: 1; y: 2 }[] }>();
  // @ts-expect-error The constraint has no such key.
  const typo = <T extends { a: number }>(t: T) => pick(t, ['z']);
  // @ts-expect-error This constraint has no keys.
  const blind = <T extends object>(t: T) => omit(t, ['a']);
});

test('getAll takes a generic root once it is assigned to its constraint', () => {
  function counts<T extends { list: { x: number }[] }>(root: T): number[] {
    const known: { list: { x: number }[] } = root;
    return getAll(known, 'list.*.x');
  }
});

test('a bound accessor that is annotated has one signature', () => {
  const logged =
    <A extends unknown[], R>(run: (...args: A) => R) =>
    (...args: A) =>
      run(...args);
  function bind<T, const P extends string>(root: T, paths: ValidPath<T, P>[]) {
    const read: Getter<T> = createGet(root);
    const values: PathValue<T, P>[] = paths.map(read);
    const spy: typeof read = (path) => read(path);
    // In every release, TypeScript 5.4 loses `T` from a wrapper's result that has no annotation.
    const wrapped: Getter<T> = logged(read);
    return wrapped;
  }
  expectTypeOf(bind({ id: 1 }, [])('id')).toBeNumber();
});

test('a function with the type of ours takes its parameters from that type', () => {
  const spy: typeof has = (root, path) => has(root, path);
  const bind: typeof createGet = (root) => createGet(root);
});

test('an interface that holds a path fits that of a larger root, and no smaller one', () => {
  interface Column<T> {
    path: LeafPath<T>;
  }
  const widen = (column: Column<{ id: 1 }>): Column<{ id: 1; name: '' }> => column;
  // @ts-expect-error The path may be `name`.
  const narrow = (column: Column<{ id: 1; name: '' }>): Column<{ id: 1 }> => column;
});
