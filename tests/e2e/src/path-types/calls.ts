// Calls that a released program may hold. In each, `K` stands for the libraries.

export const DECLARATIONS = `
interface Address { city: string; zip?: string }
interface Cat { id: number; a?: Cat; list: Cat[] }
type Json = string | number | null | Json[] | { [key: string]: Json };
type Brand = string & { brand: true };
enum Size { Small = 's', Large = 'a' }
class Account { private secret = 0; a = { b: 1 }; id = ''; get list() { return [this.secret]; } close() {} }
declare const index: number;
declare const text: string;
declare const flag: boolean;
declare const anything: any;
declare const anyPath: string | readonly (string | number)[];
declare function wrap<A extends unknown[], R>(run: (...args: A) => R): (...args: A) => R;
`;

/** Roots whose type is known. Their keys overlap, so that each path is valid in some. */
const ROOTS = [
  '{ id: number; a: { b: string }; list: { id: number }[] }',
  '{ id?: 1; a?: { b?: "x" | "y" } | null; list?: readonly string[] }',
  '{ readonly id: Brand; readonly a: { readonly b: true }; readonly list: readonly [1, "x"] }',
  '{ id: "a"; a: { b: number } } | { id: "b"; list: Address[] }',
  '{ id: string } & { a: Address }',
  '{ id: number; a: { b: string } } | undefined',
  '{ id: any; a: unknown; list: never[] }',
  '{ id: () => void; a: Date; list: Map<string, 1> }',
  '{ "a.b": number; "": 1; 0: { id: string }; "*": 2 }',
  '{ id: number; [key: string]: number }',
  'Record<string, { b: number }>',
  'Record<number, Address>',
  'Record<Size, { b: 1 }>',
  'Partial<Cat>',
  'Cat',
  'Json',
  'Account',
  '{ id: number }[]',
  '[Address, { id: 1 }?]',
  'Date',
  'object',
  '{}',
  'unknown',
  'any',
  'string',
  'null',
];

/** Roots that are written in the call, whose type the parameter must not change. */
const LITERALS = [`{ id: 1, a: { b: 'x' }, list: [1, 2] }`, `[{ id: 'x' }, { id: 'y' }]`];

const PATHS = [
  ...['id', 'a', 'a.b', 'a.a.id', 'a.typo', 'typo', '', '*', '0', '0.id', 'length'].map(quote),
  ...['list.0', 'list[1].id', 'list.length', 'list.map', 'list.size', 'a\\.b'].map(quote),
  '`list.${index}`',
  '`${text}.b`',
  `['a', 'b']`,
  `['list', index]`,
  `['a', 'typo']`,
  '[]',
  `flag ? 'id' : 'a.b'`,
  `flag ? 'id' : 'typo'`,
  "flag ? 'id' : `list.${index}`",
  `flag ? 'id' : ['a', 'b']`,
  'text',
  `text.split('.')`,
  'anyPath',
  'anything',
];

const CALLS = [
  'K.get(ROOT, PATH)',
  'K.get(ROOT, PATH, null)',
  'K.has(ROOT, PATH)',
  'K.set(ROOT, PATH, 2)',
  `K.setMutable(ROOT, PATH, 'x')`,
  'K.set(ROOT, PATH, (old) => old)',
  'wrap(K.set)(ROOT, PATH, 2)',
  'K.unset(ROOT, PATH)',
  'K.createGet(ROOT)(PATH)',
  'K.createDeepGet(ROOT, PATH)',
  // Its parameter is the type of every value and updater that `set` takes.
  'K.createDeepSet(ROOT, PATH)',
];

const TYPES = ['K.Path<ROOT>', 'K.LeafPath<ROOT>'];

/** The other functions, each of which gets every root, and then every root as a leaf. */
const CALLS_ON_TREES = [
  ...['getAll', 'matchPaths'].map((name) => `K.${name}(ROOT, '*.b')`),
  `K.setAll(ROOT, 'list.*.id', 2)`,
  ...['pick', 'omit'].flatMap((name) =>
    [`['id', 'a.b']`, `['list.0']`, `['*.*']`, '[text]'].map((all) => `K.${name}(ROOT, ${all})`),
  ),
  ...['flatten', 'unflatten', 'getDeepValues', 'getDeepKeyValues', 'createDeepEnumInterface'].map(
    (name) => `K.${name}(ROOT)`,
  ),
  'K.deepKeyMirror(ROOT)',
  'K.deepKeyMirror([ROOT], { ignoreValues: true })',
  `K.deepKeyMirror(ROOT, { prefix: 'p', makeUpperCase: true })`,
  'K.translationKeys(ROOT)',
  'K.keyMirrorRecursive(ROOT)',
  'K.keyMirrorRecursive({ a: null }, ROOT)',
  'K.keyOf(ROOT)',
  'K.matrix(ROOT)',
  `K.generateCreator('GO', ROOT)(1)`,
  `K.generateCreator('GO', null, ROOT)()`,
  'K.generateCreatorTree({ GO: [ROOT] }).go()',
  'K.generateCreatorTree({ GO: null }, ROOT).go()',
  'K.addMeta({ at: 1 }, ROOT)',
  'K.matchTypes(ROOT)',
  `K.matchTypes(ROOT, '*.b')`,
  `K.requestThunk({ request: 'A', success: 'B', failure: 'C' }, () => ROOT)()(() => {})`,
];

/** Generic code that compiled. Each ends in a call, which shows what it comes to for a real root. */
const WRAPPERS = [
  `(<T, const P extends string>(o: T, p: K.ValidPath<T, P>) => K.get(o, p))(cat, 'a.id')`,
  `(<T, const P extends K.AnyPath>(o: T, p: K.ValidPath<T, P>): K.PathValue<T, P> => K.get(o, p))(cat, ['id'])`,
  `(<T, const P extends string, F>(o: T, p: K.ValidPath<T, P>, f: F) => K.get(o, p, f))(cat, 'a.id', null)`,
  `(<T extends { id: number }, const P extends string>(o: T, p: K.ValidPath<T, P>) => K.get(o, p))(cat, 'list')`,
  `(<T extends { id: number }, const P extends string>(o: T, p: K.ValidPath<T, P>) => K.createGet(o)(p))(cat, 'list')`,
  `(<T extends { id: number }, const P extends string>(o: T, p: K.ValidPath<T, P>) => K.createDeepGet(o, p))(cat, 'list')`,
  `(<T, const P extends string>(o: T, p: K.ValidPath<T, P>): (() => K.PathValue<T, P>) => K.createDeepGet(o, p))(cat, 'id')`,
  `(<T, const P extends string>(o: T, p: K.ValidPath<T, P>) => K.has(o, p))(cat, 'id')`,
  `(<T, const P extends string>(o: T, p: K.ValidPath<T, P>): K.Unset<T, P> => K.unset(o, p))(cat, 'id')`,
  `(<T, const P extends string>(o: T, p: K.ValidPath<T, P>, v: K.SetValue<T, P>) => K.set(o, p, v))(cat, 'id', 1)`,
  `(<T extends object, const P extends K.AnyPath>(o: T, p: K.ValidPath<T, P>, v: K.SetValue<T, P>) => K.setMutable(o, p, v))(cat, 'id', 1)`,
  `(<T extends Cat, const P extends string>(o: T, p: K.ValidPath<T, P>, v: K.SetValue<T, P>) => K.set(o, p, v))(cat, 'id', 1)`,
  `(<T extends Cat, const P extends string>(o: T, p: K.ValidPath<T, P>, v: K.SetValue<T, P>) => K.createSet(o)(p, v))(cat, 'id', 1)`,
  `(<T extends Cat, const P extends string>(o: T, p: K.ValidPath<T, P>, v: K.SetValue<T, P>) => K.createDeepSet(o, p)(v))(cat, 'id', 1)`,
  `(<T extends Cat, const P extends string>(o: T, p: K.ValidPath<Cat, P>, v: K.SetValue<Cat, P>) => K.set(o, p, v))(cat, 'id', 1)`,
  `(<T, const P extends string>(o: T, p: K.ValidPath<T, P>, v: K.SetValue<T, P>) => K.set<T, P>(o, p, v))(cat, 'id', 1)`,
  `(<T extends Cat>(o: T, p: K.ValidPath<T, 'id'>, v: K.SetValue<T, 'id'>) => K.set(o, p, v))(cat, 'id', 1)`,
  `(<const P extends string>(p: K.ValidPath<Cat, P>, v: K.SetValue<Cat, P>) => K.set(cat, p, v))('id', 1)`,
  `(<P extends K.Path<Address>>(p: P) => K.get(cat, p as string))('city')`,
  `(<T extends { id: number }>(o: T) => K.get(o, 'id'))({ id: 1 as const })`,
  `(<T extends { id?: number }>(o: T) => K.get(o, 'id', ''))(cat)`,
  `(<T extends Record<string, number>>(o: T) => K.get(o, 'id'))({ id: 1 })`,
  `(<T>(o: { item: T; n: number }) => [K.get(o, 'item'), K.set(o, 'n', (n) => n + 1)] as const)({ item: cat, n: 1 })`,
  `(<T>(o: T[]) => K.get(o, 'length'))([cat])`,
  `(<T>(o: T): K.Getter<T> => K.createGet(o))(cat)('id')`,
  `(<T extends Cat>(o: T): K.Setter<T> => K.createSet(o))(cat)('id', 1)`,
  `(<T>(o: T): K.Getter<T> => (p) => K.get(o, p))(cat)('id')`,
  `(<T>(o: T): K.Setter<T> => (p, v) => K.set(o, p, v))(cat)('id', 1)`,
  `(<T>(p: K.Path<T>): string => p)<Address>('city')`,
  `(<T>(p: K.Path<T> & string, q: K.LeafPath<T>) => [p, q] as const)<Address>('city', 'zip')`,
  `(((o, p, v) => K.set(o, p, v)) satisfies typeof K.set)(cat, 'id', 1)`,
  `(K.set satisfies <T, const P extends K.AnyPath>(o: T, p: K.ValidPath<T, P>, v: K.SetValue<T, P>) => T)(cat, 'id', 1)`,
  `(flag ? K.set : K.setMutable)(cat, 'a.id', 1)`,
  `K.set<Cat, 'id'>(cat, 'id', 1)`,
  `K.get<Cat, 'a.id', null>(cat, 'a.id', null)`,
  `null as unknown as Parameters<typeof K.set<Cat, 'id'>>`,
  `wrap(K.setMutable)(cat, 'id', (id) => id + 1)`,
  `wrap(K.has)(cat, 'id')`,
  `wrap(K.unset)(cat, 'id')`,
  `wrap(K.createGet)(cat)('id')`,
  `wrap(K.createGet(cat))('id')`,
  `wrap(K.createSet(cat))('id', 1)`,
  `wrap(K.createDeepGet)(cat, 'id')`,
  `wrap(K.createDeepSet)(cat, 'id')`,
  `wrap(K.createDeepEnumInterface)({ a: 1 }, '!')`,
  `K.createDeepEnumInterface({ a: 1 }, flag ? '' : '!')`,
  `K.createDeepEnumFullMutable({ a: { b: 1 } })[2]('a.b', 2)`,
  `[cat].map(K.createGet)[0]!('id')`,
];

function quote(text: string): string {
  return JSON.stringify(text);
}

const roots = [...ROOTS.map((_, index) => `root${index}`), ...LITERALS];

export const ROOT_DECLARATIONS = [
  'declare const cat: Cat;',
  ...ROOTS.map((type, index) => `declare const root${index}: ${type};`),
].join('\n');

/** Every call on every known root with every path, right and wrong. */
export const callsOnKnownRoots = [
  ...roots.flatMap((root) =>
    PATHS.flatMap((path) =>
      CALLS.map((call) => call.replace('ROOT', root).replace('PATH', () => path)),
    ),
  ),
  ...ROOTS.flatMap((root) =>
    TYPES.map((type) => `null as unknown as ${type.replace('ROOT', root)}`),
  ),
];

export const genericCalls = WRAPPERS;

export const callsOnTrees = [...roots, 'undefined', 'flag ? text : undefined']
  .flatMap((root) => [root, `{ leaf: ${root} }`])
  .flatMap((root) => CALLS_ON_TREES.map((call) => call.replace('ROOT', `(${root})`)));
