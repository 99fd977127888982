// One or more ordinary calls of every exported function, from which `programs.ts` derives the rest.

/** The arguments of a call, then an expression that relies on the type and value of its result, `it`. */
export type Sample = readonly [name: string, args: readonly string[], use: string];

/** What the samples refer to. It runs too, so it declares nothing without a value. */
export const PRELUDE = `
type Order = { id: number; to: { city: string }; lines: { n: number }[] };
const order = (): Order => ({ id: 1, to: { city: 'Oslo' }, lines: [{ n: 2 }] });
const walk = { caller: 'walk', isBranch: core.isPlainObject };
const creators = redux.generateCreatorTree({ SUM: { ADD: (n: number) => n }, CLEAR: null });
const add = creators.sum.add(2);
const types = { request: 'ASK', success: 'GOT', failure: 'LOST' } as const;
const load = redux.requestThunk(types, async (id: number) => id);
const getJson = async <T,>(text: string): Promise<T> => JSON.parse(text);
const count = (state: number = 0, _action: { type: string }) => state + 1;
const sources = [{ path: 'main.js', code: 'console.log(6 * 7);' }];
`;

const enums: Sample[] = [
  ['valueGuard', [`{ a: 'x' } as const`], `['x', 'y'].filter(it) satisfies 'x'[]`],
  ['valuesOf', [`{ a: 'x' } as const`], `it satisfies 'x'[]`],
];

const core: Sample[] = [
  ...enums,
  ['escapeKey', [`'a.b'`], 'it satisfies string'],
  ['isIndex', [`'7'`], 'it satisfies boolean'],
  ['isKey', ['7'], 'it satisfies boolean'],
  ['isObject', ['order()'], 'it satisfies boolean'],
  ['isPlainObject', ['order()'], 'it satisfies boolean'],
  ['joinPath', [`['a', 0]`], 'it satisfies string'],
  ['labelStyle', [`'style'`, `{ prefix: 'p' }`], 'it.rootPath satisfies string'],
  ['mapLeaves', ['order()', 'walk', '(_: unknown, path: string) => path'], 'it'],
  ['parsePath', [`'a[0]'`], 'it satisfies (string | number)[]'],
  ['setOwn', ['order()', `'id'`, '2'], 'it'],
  ['visitLeaves', ['order()', 'walk', '() => {}'], 'it'],
];

const ORDER = 'order()';
const CITY = `'to.city' as const`;
const PATCH = 'access.diff(order(), { ...order(), id: 2 })';
const COUNTS = `'lines.*.n' as const`;

const access: Sample[] = [
  ['acceptPatch', [ORDER, PATCH, `{ allow: ['id'] } as const`], 'it.ok ? it.value : it.status + 1'],
  ['applyPatch', [ORDER, PATCH], 'it satisfies Order'],
  ['applyPatch', [ORDER, PATCH, `{ allow: ['id'] } as const`], 'it satisfies Order'],
  ['changedPaths', [ORDER, '{ ...order(), id: 2, lines: [] }'], 'it satisfies string[]'],
  ['changedProperties', [ORDER, '{ ...order(), lines: [] }'], 'it satisfies string[]'],
  ['createDeepEnumFullMutable', [ORDER], `it[2](it[0].to.city, 'Rome').to.city satisfies string`],
  ['createDeepEnumInterface', [ORDER], `it.to.city satisfies 'to.city'`],
  ['createDeepEnumInterface', [ORDER, `'!' as const`], `it.id satisfies 'id!'`],
  ['createDeepEnumWithGet', [ORDER], 'it[1](it[0].to.city) satisfies string'],
  ['createDeepGet', [ORDER, CITY], 'it() satisfies string'],
  ['createDeepSet', [ORDER, CITY], `it('Rome') satisfies Order`],
  ['createGet', [ORDER], `it('to.city') satisfies string`],
  ['createSet', [ORDER], `it('id', 2) satisfies Order`],
  ['createSet', [ORDER, '{ isMutable: true }'], `it('id', 2) satisfies Order`],
  ['deepEnumConstant', ['{ ok: { created: 201 } } as const'], 'it.ok.created satisfies 201'],
  ['diff', [ORDER, '{ ...order(), id: 2 }'], 'it satisfies { op: string; path: string }[]'],
  ['diff', [ORDER, '{ ...order(), lines: [] }', `{ rowKey: 'n' }`], 'it satisfies object[]'],
  ['diffWithTests', [ORDER, '{ ...order(), id: 2 }'], 'access.applyPatch(order(), it).id + 1'],
  ['flatten', [ORDER], `it['to.city'] satisfies string`],
  ['fromPointer', [`'/lines/0'`], 'it satisfies string[]'],
  ['get', [ORDER, CITY], 'it satisfies string'],
  ['get', [ORDER, `'lines[3].n' as const`, '0'], 'it satisfies number'],
  ['getAll', [ORDER, COUNTS], 'it satisfies number[]'],
  ['getDeepKeyValues', [ORDER], `it['to.city'] satisfies string`],
  ['getDeepPaths', [ORDER], `it satisfies ('id' | 'to.city' | 'lines')[]`],
  ['getDeepValues', ['{ a: 1, b: { c: 2 } }'], 'it satisfies number[]'],
  ['has', [ORDER, CITY], 'it satisfies boolean'],
  ['issuePath', [`{ message: 'Low', path: ['lines', 0] }`], 'it satisfies string | undefined'],
  ['isWithin', [`'lines[0].n'`, `'lines.*'`], 'it satisfies boolean'],
  ['matchPaths', [ORDER, COUNTS], 'it satisfies string[]'],
  ['omit', [ORDER, `['to'] as const`], 'it satisfies { id: number }'],
  ['parseForm', [`[['a[3]', 'x']] as const`], 'it satisfies Record<string, unknown>'],
  ['parseForm', [`[['a', 'x']] as const`, `{ lists: ['a'] }`], 'it.a'],
  ['pathsOf', [], 'typeof it'],
  ['pick', [ORDER, `['to.city'] as const`], 'it.to.city satisfies string'],
  ['set', [ORDER, CITY, `'Rome'`], 'it satisfies Order'],
  ['setAll', [ORDER, COUNTS, '3'], 'it satisfies Order'],
  ['setImmutable', [ORDER, CITY, '(city: string) => city + 1'], 'it satisfies Order'],
  ['setMutable', [ORDER, CITY, `'Rome'`], 'it satisfies Order'],
  ['toBracketPath', [`'lines.0' as const`], `it satisfies 'lines[0]'`],
  ['toDotPath', [`'lines[0]' as const`], `it satisfies 'lines.0'`],
  ['toPointer', [`'lines[0]'`], 'it satisfies string'],
  ['unflatten', [`{ 'rows[1].id': 7 }`], 'it.rows[1].id satisfies number'],
  ['unflatten', [`{ 'l.0': 7 }`, '{ digitsAsIndexes: true } as const'], 'it.l satisfies number[]'],
  ['unset', [ORDER, CITY], 'it.id satisfies number'],
  ['unsetMutable', [ORDER, CITY], 'it.id satisfies number'],
];

const CATALOGUE = `{ cart: { item_one: 'a', item_other: 'b' } }`;

const mirror: Sample[] = [
  ...enums,
  ['deepKeyMirror', ['{ a: { b: null } }'], `it.a.b satisfies 'a.b'`],
  ['deepKeyMirror', [`{ l: ['x'] } as const`, '{ freeze: true }'], 'it.l.x satisfies string'],
  ['deepKeyMirror', ['{ n: 1 }', `{ prefix: 'p' }`], 'it.n satisfies number'],
  ['translationKeys', [CATALOGUE], `it.cart.item satisfies 'cart.item'`],
  ['translationKeys', [CATALOGUE, `{ namespace: 'n' } as const`], 'it.cart.item satisfies string'],
];

const matrix: Sample[] = [
  ...enums,
  ['matrix', [`[['a'], ['b']] as const`], `it.a.b satisfies 'a.b'`],
  ['matrix', [`[['a'], ['b']] as const`, `{ prefix: 'p' }`], 'it.a.b satisfies string'],
];

const STEP = '{ actions: [add], finalState: 1 }';

const testing: Sample[] = [
  ['contains', [ORDER, '{ id: 1 }'], 'it satisfies boolean'],
  ['differs', ['{ a: 2 }', '{ a: 1 }', '{ a: 2 }'], 'it satisfies boolean'],
  ['reducerCaseTest', ['Object.is', 'count', STEP], 'it satisfies number'],
  ['reducerSeqTest', ['Object.is', 'count', '0', `[${STEP}]`], 'it'],
];

const GO = `'GO' as const`;
const REDUCE = 'it(undefined, add) satisfies number';
const HANDLERS = '{ sum: { add: (n: number) => n + 1 } }';

const redux: Sample[] = [
  ...testing,
  ['addMeta', ['{ at: 1 }', 'add'], 'it.meta.at satisfies number'],
  ['argListCreator', [GO, `['x'] as const`], 'it(1).payload.x satisfies number'],
  ['bindCreatorTree', ['creators', '(action: unknown) => action'], 'it.sum.add(1).payload + 1'],
  ['constantCreator', [GO], `it().type satisfies 'GO'`],
  ['errorCreator', [GO], 'it().error satisfies true'],
  ['fromPayload', [`'id' as const`], `it(0, { type: 'GO', payload: order() }) satisfies number`],
  ['generateCreator', [GO, '(n: number) => n'], 'it(1).payload satisfies number'],
  ['generateCreatorTree', ['{ A: { GO: null } }'], `it.a.go().type satisfies 'A/GO'`],
  ['generateCreatorTree', ['{ GO: null }', `{ prefix: 'p' }`], 'it.go().type satisfies string'],
  ['identityCreator', [GO], 'it(1).payload satisfies number'],
  ['keyMirror', [`['GO'] as const`], `it.GO satisfies 'GO'`],
  ['mapCreatorTree', ['String', 'creators'], 'it.sum.add satisfies string'],
  ['mapReducer', ['{}', `() => ['a']`, 'count'], 'it(undefined, add).a satisfies number'],
  ['matchTypes', ['creators', `'*.add' as const`], '[add as unknown].filter(it)[0].payload + 1'],
  ['requestReducer', ['load'], 'it(undefined, load.request(1)) satisfies { arg?: number }'],
  ['requestThunk', ['types', 'async (id: number) => id'], 'it(1)(() => {})'],
  ['requestThunk', ['types', 'getJson'], `it<Order>('{}')(() => {})`],
  ['requestThunk', ['types', '(id: number) => id', '{ withStore: false }'], 'it.success(1, 2)'],
  ['switchReducer', ['0', `{ 'SUM/ADD': (n: number) => n + 1 }`], REDUCE],
  ['switchReducer', ['0', `{ 'SUM/ADD': count }`, '{ otherwise: count }'], REDUCE],
  ['treeReducer', ['0', 'creators', HANDLERS], REDUCE],
  ['treeReducer', ['0', 'creators', HANDLERS, '{ otherwise: count }'], REDUCE],
  ['withMeta', ['() => ({ at: 1 })', 'creators.sum.add'], 'it(1).meta.at satisfies number'],
];

const compat: Sample[] = [
  ['keyMirror', ['{ GO: null }'], `it.GO satisfies 'GO'`],
  ['keyMirrorRecursive', ['{ a: { b: null } }'], `it.a.b satisfies 'a.b'`],
  ['keyMirrorRecursive', ['{ a: null }', `'p' as const`], `it.a satisfies 'p.a'`],
  ['keyOf', ['{ GO: null }'], `it satisfies 'GO'`],
];

const ALL_OPTIONS = `keepPropTypes: true, propTypesTypeChecking: false`;

const closure: Sample[] = [
  ['compile', [`{ sources, ${ALL_OPTIONS} }`], 'it.then(({ code }) => code?.includes("42"))'],
  ['transform', ['sources'], 'it.diagnostics.map(({ key }): string => key)'],
  ['transform', ['sources', `{ ${ALL_OPTIONS} }`], 'Array.isArray(it.flags satisfies string[])'],
];

/** The samples of each package, under the name that the programs import it by. */
export const SAMPLES = { core, access, mirror, matrix, redux, compat, closure };

export function specifierOf(alias: string): string {
  return `@keytree/${alias === 'compat' ? 'compat-keymirror' : alias}`;
}

/** Programs that no sample gives: those that name our types. */
export const PROGRAMS_WITH_TYPES = [
  'interface Column<T> { path: access.LeafPath<T> } (c: Column<{ id: 1 }>): Column<{ id: 1; n: 2 }> => c',
  'interface Column<T> { path: access.Path<T> } (c: Column<{ id: 1 }>): Column<{ id: 1; n: 2 }> => c',
  '<T,>(path: access.Path<T>) => path as keyof T',
  '<T,>(root: T, other: access.Getter<T>) => { let read = access.createGet(root); read = other; }',
  '<T,>(root: T, other: access.Setter<T>) => { let write = access.createSet(root); write = other; }',
  '<T extends Order>(root: T, other: access.Getter<T>) => { let read = access.createGet(root); read = other; }',
  '<T extends Order>(root: T, other: access.Setter<T>) => { let write = access.createSet(root); write = other; }',
  '<T,>(other: access.Getter<T>): ReturnType<typeof access.createGet<T>> => other',
  '<T,>(root: T): access.Getter<T> => wrap(access.createGet(root))',
  '<T,>(root: T) => { const read = access.createGet(root); const own: typeof read = (path) => read(path); }',
  '<T,>(root: T) => { const write = access.createSet(root); const own: typeof write = (path, value) => write(path, value); }',
  '<T, const P extends string>(root: T, paths: access.ValidPath<T, P>[]): access.PathValue<T, P>[] => paths.map(access.createGet(root))',
  'const own: typeof access.createGet = <T,>(root: T): access.Getter<T> => access.createGet(root)',
  'const own: typeof access.createSet = <T,>(root: T): access.Setter<T> => access.createSet(root)',
  'const own: typeof access.set = <T, const P extends access.AnyPath>(root: T, path: access.ValidPath<T, P>, value: access.SetValue<T, P>): T => access.set(root, path, value)',
  'const own: typeof access.setMutable = <T, const P extends access.AnyPath>(root: T, path: access.ValidPath<T, P>, value: access.SetValue<T, P>): T => access.setMutable(root, path, value)',
  'const own: typeof access.has = <T, const P extends access.AnyPath>(root: T, path: access.ValidPath<T, P>): boolean => access.has(root, path)',
  'const own: typeof access.unset = <T, const P extends access.AnyPath>(root: T, path: access.ValidPath<T, P>): access.Unset<T, P> => access.unset(root, path)',
  'const own: typeof access.createDeepGet = <T, const P extends access.AnyPath>(root: T, path: access.ValidPath<T, P>): (() => access.PathValue<T, P>) => access.createDeepGet(root, path)',
  'const own: typeof core.escapeKey = (key: string) => key',
  'mirror.deepKeyMirror({ n: 1 }, {} as Record<string, any>).n satisfies number',
  `(action: { type: 'GO' } | (() => void)) => redux.addMeta({ at: 1 }, action)`,
  '(handlers: Parameters<typeof redux.treeReducer<number, typeof creators>>[2]) => { const more: typeof handlers = { ...handlers, sum: { ...handlers.sum, add: () => 0 } }; return handlers.sum?.add; }',
  '(length: Parameters<typeof redux.switchReducer>["length"]): 2 => length',
  'const make: (state: number, cases: {}, name: string) => redux.Reducer<number> = redux.switchReducer',
  'const own: typeof load = (id) => load(id)',
];
