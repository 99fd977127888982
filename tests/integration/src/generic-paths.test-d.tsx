// Reusable code that takes paths, with no cast. These types rest on how TypeScript treats a type that
// it cannot resolve yet, so the end-to-end tests compile this file with every supported compiler too.
/* eslint-disable @typescript-eslint/no-unused-vars -- a generic body is checked where it is declared */
import {
  createDeepEnumInterface,
  createDeepEnumWithGet,
  createDeepGet,
  createDeepSet,
  createGet,
  createSet,
  get,
  getDeepPaths,
  has,
  pathsOf,
  set,
  setMutable,
  unset,
  unsetMutable,
  type Path,
  type PathTo,
  type PathValue,
  type SetValue,
  type ValidPath,
  type ValidPathTo,
} from '@keytree/access';
import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { expectTypeOf } from 'expect-type';
import type { UseFormReturn } from 'react-hook-form';
import { test } from 'vitest';

interface User {
  id: number;
  name: string;
  addr: { city: string; zip?: string };
  boss?: { name: string };
  tags: { t: string }[];
  role: 'a' | 'b';
}
declare const user: User;
declare const users: User[];
declare const index: number;
declare const ignore: () => void;

type TextPath<T> = PathTo<T, string | undefined, string>;
type ValidTextPath<T, P extends string> = ValidPathTo<T, P, string | undefined, string>;

function EagerField<T>(props: { value: T; name: TextPath<T>; onChange(next: T): void }) {
  return (
    <input
      name={props.name}
      value={get(props.value, props.name)}
      onChange={(event) => props.onChange(set(props.value, props.name, event.target.value))}
    />
  );
}

function LazyField<T, const P extends string>({
  value,
  name,
  onChange,
}: {
  value: T;
  name: ValidPathTo<T, P, string | undefined, string>;
  onChange(next: T): void;
}) {
  return (
    <input
      name={name}
      value={get(value, name)}
      onChange={(event) => onChange(set(value, name, event.target.value))}
    />
  );
}

test('a table with typed columns', () => {
  type Column<R> = {
    [P in Path<R>]: { path: P; render: (value: PathValue<R, P>, row: R) => string };
  }[Path<R>];
  const table = <R,>(rows: R[], columns: Column<R>[]) =>
    rows.map((row) => columns.map((column) => column.render(get(row, column.path), row)));

  const columns: Column<User>[] = [
    { path: 'addr.city', render: (city) => city.toUpperCase() },
    { path: 'id', render: (id) => id.toFixed() },
  ];
  table(users, columns);
  table(users, [{ path: 'id', render: (id) => id.toFixed() }]);
});

test('in its body, a field reads and writes what its path promises, and no more', () => {
  function edit<T, const P extends string>(value: T, name: ValidTextPath<T, P>) {
    const text: string = get(value, name, '');
    set(value, name, (old) => (old ?? '').trim());
    setMutable(value, name, '');
    has(value, name);
    // @ts-expect-error It takes a string.
    set(value, name, 1);
    // @ts-expect-error It may read as undefined, but does not take that.
    set(value, name, undefined);
    // @ts-expect-error It may read as undefined.
    const sure: string = get(value, name);
    // @ts-expect-error It is a path of another root.
    get(user, name);
    // @ts-expect-error The same for a write.
    set(user, name, '');
  }
});

test('a text field takes the paths to strings', () => {
  void [
    <EagerField<User> value={user} name="addr.zip" onChange={ignore} />,
    <EagerField value={user} name={`tags.${index}.t`} onChange={ignore} />,
    <EagerField value={user} name={createDeepEnumInterface(user).addr.city} onChange={ignore} />,
    <LazyField value={user} name="boss.name" onChange={ignore} />,
    <LazyField value={user} name={`tags[${index}].t`} onChange={ignore} />,
    <LazyField value={user} name={pathsOf<User>().addr.city()} onChange={ignore} />,
  ];
});

test('a text field takes no other path', () => {
  void [
    // @ts-expect-error It is a number.
    <EagerField value={user} name="id" onChange={ignore} />,
    // @ts-expect-error Any string would break 'a' | 'b'.
    <EagerField value={user} name="role" onChange={ignore} />,
    // @ts-expect-error It is a number.
    <LazyField value={user} name="id" onChange={ignore} />,
    // @ts-expect-error Any string would break 'a' | 'b'.
    <LazyField value={user} name="role" onChange={ignore} />,
    // @ts-expect-error The key has a typo.
    <LazyField value={user} name="addr.cty" onChange={ignore} />,
    // @ts-expect-error It is a branch.
    <LazyField value={user} name="addr" onChange={ignore} />,
    // @ts-expect-error It is only known at run time.
    <LazyField value={user} name={String(index)} onChange={ignore} />,
    // @ts-expect-error One member is wrong.
    <LazyField value={user} name={index ? 'name' : 'id'} onChange={ignore} />,
  ];
});

test('a component passes its path on', () => {
  const Eager = <T,>(props: { value: T; name: TextPath<T> }) => (
    <EagerField value={props.value} name={props.name} onChange={ignore} />
  );
  const Lazy = <T, const P extends string>(props: { value: T; name: ValidTextPath<T, P> }) => (
    <LazyField value={props.value} name={props.name} onChange={ignore} />
  );
  const inner = <T,>(path: Path<T>) => path;
  const outer = <T,>(path: Path<T>) => inner(path);
});

test('a path can be passed to a parameter of either form that asks no more of it', () => {
  const eager = <T,>(root: T, path: TextPath<T>) => get(root, path);
  const lazy = <T, const P extends string>(root: T, path: ValidTextPath<T, P>) => get(root, path);

  function forward<T, const P extends string>(
    root: T,
    strict: ValidPathTo<T, P, string, string>,
    listed: PathTo<T, string, string>,
    toRead: PathTo<T, string>,
    count: ValidPathTo<T, P, number, number>,
  ) {
    const texts: (string | undefined)[] = [
      eager(root, strict),
      lazy(root, strict),
      eager(root, listed),
      lazy(root, listed),
    ];
    // @ts-expect-error It promised no write.
    eager(root, toRead);
    // @ts-expect-error It leads to a number.
    lazy(root, count);
    // @ts-expect-error It is a path of another root.
    lazy(user, strict);
  }

  const pluck = <T, P extends PathTo<T, string>>(root: T, path: P) => get(root, path);
  expectTypeOf(pluck(user, 'role')).toEqualTypeOf<'a' | 'b'>();
});

test('with a default for the path, a caller may name the root alone', () => {
  function Label<T, const P extends string = PathTo<T, string>>(props: {
    value: T;
    name: ValidPathTo<T, P, string>;
  }) {
    return <b>{get(props.value, props.name)}</b>;
  }
  void [
    <Label<User> value={user} name="name" />,
    <Label value={user} name="addr.city" />,
    // @ts-expect-error It is a number.
    <Label<User> value={user} name="id" />,
  ];
});

test('sorting, plucking and summing', () => {
  const keysBy = <T,>(rows: T[], path: Path<T>) => rows.map((row) => get(row, path));
  const pluck = <T, P extends Path<T>>(rows: T[], path: P): PathValue<T, P>[] =>
    rows.map((row) => get(row, path));
  const sum = <T, const P extends string>(rows: T[], path: ValidPathTo<T, P, number>) =>
    rows.reduce((total, row) => total + get(row, path), 0);
  const sortByText = <T,>(rows: T[], ...paths: PathTo<T, string>[]) =>
    paths.map((path) => rows.sort((a, b) => get(a, path).localeCompare(get(b, path))));
  const leaves = <T extends object>(root: T) => getDeepPaths(root).map((path) => get(root, path));
  const shallow = <T,>(root: T, path: Path<T, 2>) => get(root, path);

  expectTypeOf(pluck(users, 'addr.city')).toEqualTypeOf<string[]>();
  sum(users, 'id');
  sum(users, 'tags.length');
  sortByText(users, 'role', 'name');
  // @ts-expect-error It is a string.
  sum(users, 'name');
});

test('a path that promises only a read, or is for another root', () => {
  function misuse<T, U extends { name: string }>(
    row: T,
    other: U,
    text: PathTo<T, string>,
    path: Path<T>,
  ) {
    // @ts-expect-error It promised no write.
    set(row, text, 'x');
    // @ts-expect-error It may lead to any type.
    set(row, path, 'x');
    // @ts-expect-error It is a path of another root.
    get(other, text);
    // @ts-expect-error The same, where that root is known.
    get(user, path);
    // @ts-expect-error Nothing says that the root has this key.
    get(row, 'name');
  }
});

test('a hook for one field', () => {
  type Update<T> = (change: (state: T) => T) => void;
  const useLazy = <T, const P extends string>(
    state: T,
    update: Update<T>,
    path: ValidPath<T, P>,
  ) => ({
    value: get(state, path),
    set: (value: SetValue<T, P>) => update((latest) => set(latest, path, value)),
  });
  const useEager = <T, P extends Path<T>>(state: T, update: Update<T>, path: P) => ({
    value: get(state, path),
    set: (value: SetValue<T, P>) => update((latest) => set(latest, path, value)),
  });
  expectTypeOf(useLazy(user, ignore, 'addr.city').value).toEqualTypeOf<string>();
  expectTypeOf(useEager(user, ignore, 'addr.city').value).toEqualTypeOf<string>();
});

test('the type of the value may be generic too', () => {
  const copy = <T, V>(to: T, from: T, path: PathTo<T, V, V>): T => set(to, path, get(from, path));
  const change = <T, V>(root: T, path: PathTo<T, V, V>, next: (old: V) => V): T =>
    set(root, path, next);
});

test('a type parameter takes the paths of its constraint', () => {
  function stamp<T extends { n: number; meta: { id: string; l?: { x: 1 | 2 }[] } }>(row: T): T {
    const id: string = get(row, 'meta.id');
    expectTypeOf(get(row, 'meta.l[0].x')).toEqualTypeOf<1 | 2 | undefined>();
    expectTypeOf(get(row, ['meta', 'l', 0, 'x'], null)).toEqualTypeOf<1 | 2 | null>();
    has(row, 'meta.id');
    set(row, 'n', (n) => n + 1);
    setMutable(row, 'meta.l[0].x', 2);
    unset(row, 'meta.l');
    // @ts-expect-error The key has a typo.
    get(row, 'meta.di');
    // @ts-expect-error It takes a string.
    set(row, 'meta.id', 1);
    // @ts-expect-error The key has a typo.
    set(row, 'meta.di', '');
    return set(row, 'meta.id', `${id}!`);
  }
  const idOf = <T,>(row: T & { meta: { id: string } }): string => get(row, 'meta.id');
  // @ts-expect-error This constraint has no keys.
  const guess = <T extends object>(row: T) => get(row, 'a.b');
});

test('so does `this`', () => {
  class Model {
    meta = { id: '' };
    touch(): this {
      const id: string = get(this, 'meta.id');
      return set(this, 'meta.id', id);
    }
  }
});

test('a constraint that is a union takes only what all of its members agree on', () => {
  function read<
    T extends { a: { id: string; v: string } } | { a: { id: string; v: number } },
    U extends User | undefined,
  >(row: T, maybe: U) {
    const id: string = get(row, 'a.id');
    // @ts-expect-error It may be a number.
    const v: string = get(row, 'a.v');
    // @ts-expect-error It may be undefined.
    const city: string = get(maybe, 'addr.city');
  }
});

test('any root takes a path that is only known at run time', () => {
  function touch<T>(root: T, path: string, keys: (string | number)[]): T {
    expectTypeOf(get(root, path)).toBeUnknown();
    has(root, keys);
    return set(root, path, 1);
  }
});

test('any root takes an array path with a key that is only known at run time', () => {
  function touch<T, TRow extends { id: 1 }>(root: T, row: TRow, key: string): T {
    expectTypeOf(get(root, [key])).toBeUnknown();
    expectTypeOf(get(root, ['byId', key], 0)).toBeUnknown();
    expectTypeOf(get(row, [key])).toBeUnknown();
    expectTypeOf(createGet(root)([key])).toBeUnknown();
    expectTypeOf(has(root, [key])).toBeBoolean();
    expectTypeOf(has(row, [key, 0])).toBeBoolean();
    return set(root, [key], 1);
  }
});

test('the bound accessors take the same paths', () => {
  function bind<T extends { meta: { id: string } }>(row: T, count: PathTo<T, number, number>): T[] {
    const numbers: number[] = [
      createGet(row)(count),
      createDeepGet(row, count)(),
      createDeepEnumWithGet(row)[1](count),
    ];
    const ids: string[] = [createGet(row)('meta.id'), createDeepGet(row, 'meta.id')()];
    // @ts-expect-error It takes a number.
    createSet(row)(count, '');
    // @ts-expect-error It takes a string.
    createDeepSet(row, 'meta.id')(1);
    // @ts-expect-error The key has a typo.
    createGet(row)('meta.di');
    return [
      createSet(row)(count, (n) => n + 1),
      createSet(row)('meta.id', (id) => id.trim()),
      createDeepSet(row, count)(1),
      createDeepSet(row, 'meta.id')(''),
    ];
  }
});

test('an action that sets one field, in a reducer and on a draft', () => {
  type Edit<T> = { [P in Path<T>]: { path: P; value: SetValue<T, P> } }[Path<T>];
  const apply = <T,>(state: T, edit: Edit<T>): T => set(state, edit.path, edit.value);
  const slice = createSlice({
    name: 'form',
    initialState: user,
    reducers: {
      setField: (state, action: PayloadAction<Edit<User>>) => apply<User>(state, action.payload),
    },
  });

  apply(user, {} as Edit<User>);
  apply(user, { path: 'id', value: 1 });
  slice.actions.setField({ path: 'addr.city', value: 'x' });
  // @ts-expect-error It takes a number.
  apply(user, { path: 'id', value: 'x' });
  // @ts-expect-error It takes a string.
  slice.actions.setField({ path: 'addr.city', value: 1 });
});

test('a class of settings', () => {
  class Settings<T> {
    constructor(private data: T) {}
    get<P extends Path<T>>(path: P): PathValue<T, P> {
      return get(this.data, path);
    }
  }
});

test('a generic path is still a string, and nothing is branded once the root is known', () => {
  function use<T>(path: Path<T>, seen: Partial<Record<Path<T>, 1>>): string {
    seen[path] = 1;
    const key: `x.${string}` = `x.${path}`;
    return path.split('.').join(path);
  }
  expectTypeOf<PathTo<User, string, string>>().toEqualTypeOf<'name' | 'addr.city'>();
  expectTypeOf<Path<{ a: { b: 1 } }>>().toEqualTypeOf<'a' | 'a.b'>();
});

test('react-hook-form takes the same names', () => {
  const fill = (form: UseFormReturn<User>, name: PathTo<User, string, string>) =>
    form.setValue(name, 'x');
});

test('an inferred result becomes exact at each call', () => {
  const read = <T, const P extends string>(root: T, path: ValidPathTo<T, P, string>) =>
    get(root, path);
  const drop = <T, P extends Path<T>>(root: T, path: P) => unsetMutable(root, path);
  expectTypeOf(read(user, 'role')).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(drop({ a: 1, b: 2 }, 'a')).toEqualTypeOf<{ b: number }>();
});
