import { expectTypeOf, test } from 'vitest';
import { createDeepGet, createGet, get, has, type PathValue, type ValidPath } from '../index';

interface State {
  user: { name: string; age?: number | null };
  rows: { id: number }[];
  pair: [1, 'x'];
  byId: Record<string, { n: 1 }>;
  at: Date;
  'x.y': true;
}
declare const state: State;
declare const index: number;
declare const text: string;

test('an index typed string turns off the check of the rest of the path', () => {
  expectTypeOf(get(state, `rows.${text}.typo`)).toBeUnknown();
  expectTypeOf(get(state, ['rows', text, 'typo'])).toBeUnknown();
});

test('a read has the type at its path', () => {
  expectTypeOf(get(state, 'user.name')).toEqualTypeOf<string>();
  expectTypeOf(get(state, ['rows', index, 'id'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, `rows.${index}.id`)).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, `rows[${index}].id`)).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, `byId.${text}.n`)).toEqualTypeOf<1 | undefined>();
  expectTypeOf(get(state, [])).toEqualTypeOf<State>();
  expectTypeOf(get(state, text)).toBeUnknown();
  expectTypeOf(get(state, [text, index])).toBeUnknown();
  expectTypeOf(get(state, text.split('.'))).toBeUnknown();
  expectTypeOf(get(JSON.parse(text), 'a.b')).toBeAny();
  expectTypeOf(get(state as State | undefined, 'user.name')).toEqualTypeOf<string | undefined>();
});

test('a fallback takes the place of undefined', () => {
  expectTypeOf(get(state, 'user.age', 0)).toEqualTypeOf<number | null>();
  expectTypeOf(get(state, 'rows.0.id', null)).toEqualTypeOf<number | null>();
  expectTypeOf(get(state, 'user.name', 0)).toEqualTypeOf<string>();
  // @ts-expect-error With no fallback it may be undefined.
  void (get(state, 'rows.0.id') satisfies number);
});

test('a wrong path is an error', () => {
  // @ts-expect-error The key has a typo.
  get(state, 'user.nmae');
  // @ts-expect-error A typo, with a fallback.
  get(state, 'user.nmae', '');
  // @ts-expect-error A typo in an array path.
  get(state, ['user', 'nmae']);
  // @ts-expect-error A typo in one member of a union.
  get(state, text ? 'user.name' : 'user.nmae');
  // @ts-expect-error The same in an array path.
  get(state, ['user', text ? 'name' : 'nmae']);
  // @ts-expect-error A typo after an index signature.
  get(state, 'byId.any.typo');
  // @ts-expect-error A typo after a template's hole.
  get(state, `rows.${index}.typo`);
  // @ts-expect-error Past a tuple's end.
  get(state, 'pair.2');
  // @ts-expect-error A method of a built-in.
  get(state, 'at.getTime');
  // @ts-expect-error The same at the root.
  get(state.at, 'getTime');
  // @ts-expect-error A method of an array at the root.
  get(state.rows, 'map');
  // @ts-expect-error The key has a dot, so this path is not it.
  get(state, 'x.y');
  // @ts-expect-error An item is a string or a number.
  get(state, [undefined]);
  // @ts-expect-error `has` checks paths too.
  has(state, 'user.nmae');
});

test('a generic root', () => {
  const idOf = <T extends { id: string }>(row: T) => get(row, 'id');
  const noteOf = <T extends { note?: string }>(row: T): string => get(row, 'note', 'none');
  // @ts-expect-error Its constraint has no such key.
  const typoOf = <T extends { id: string }>(row: T) => get(row, 'di');
  expectTypeOf(idOf({ id: 'a' as const })).toEqualTypeOf<'a'>();
  void [noteOf, typoOf];
});

test("a user's wrapper needs no cast", () => {
  const select = <const P extends string>(path: ValidPath<State, P>): PathValue<State, P> =>
    get(state, path);
  expectTypeOf(select('user.name')).toEqualTypeOf<string>();
  // @ts-expect-error The wrapper checks paths.
  select('user.nmae');
});

test('bound getters', () => {
  expectTypeOf(createGet(state)('pair[1]')).toEqualTypeOf<'x'>();
  expectTypeOf(createDeepGet(state, 'at')).toEqualTypeOf<() => Date>();
  // @ts-expect-error The key has a typo.
  createGet(state)('user.nmae');
});

test('10,000 leaves, depth 15, and interfaces that hold each other', () => {
  type Ten<T> = Record<`k${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`, T>;
  type Five<T> = { a: { b: { c: { d: { e: T } } } } };
  interface Author {
    name: string;
    books: Book[];
  }
  interface Book {
    pages: number;
    author: Author;
  }
  expectTypeOf(get({} as Ten<Ten<Ten<Ten<1>>>>, 'k9.k0.k5.k3')).toEqualTypeOf<1>();
  expectTypeOf(get({} as Five<Five<Five<2>>>, 'a.b.c.d.e.a.b.c.d.e.a.b.c.d.e')).toEqualTypeOf<2>();
  expectTypeOf(
    get({} as Five<Five<Five<2>>>, 'a.b.c.d.e[a].b.c.d.e.a.b.c["d"].e'),
  ).toEqualTypeOf<2>();
  expectTypeOf(
    get({} as Author, 'books[0].author.books[1].author.books[2].author.books[3].pages'),
  ).toEqualTypeOf<number | undefined>();
});
