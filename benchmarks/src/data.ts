import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export interface Tree {
  [key: string]: Tree | number | null;
}

export interface Leaf {
  keys: string[];
  value: number | null;
}

const require = createRequire(import.meta.url);
const WORDS = [
  'user',
  'settings',
  'id',
  'address',
  'total',
  'status',
  'item',
  'label',
  'on',
  'profile',
];

/** Strings written in source code are interned, and so is any that has served as a key. */
export const intern = (text: string): string => Object.keys({ [text]: 0 })[0] as string;

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Gives objects the layout, and strings the flatness, of data that a program has loaded. */
export const asLoaded = <TValue>(value: TValue): TValue =>
  JSON.parse(JSON.stringify(value)) as TValue;

/** A tree with `widths[n]` keys at level `n`. Siblings draw on `shapes` different sets of keys. */
export function generateTree(widths: readonly number[], shapes = 7): Tree {
  let branches = 0;
  let leaves = 0;
  const build = (depth: number): Tree => {
    const shape = branches++ % shapes;
    const entries = range(widths[depth] ?? 0).map((index) => [
      `${WORDS[(index + shape + depth) % WORDS.length]}${shape}x${index}`,
      depth < widths.length - 1 ? build(depth + 1) : leaves++,
    ]);
    return Object.fromEntries(entries) as Tree;
  };
  return asLoaded(build(0));
}

/** Every leaf with its keys, found without any contender. */
export function leavesOf(tree: Tree, keys: string[] = [], leaves: Leaf[] = []): Leaf[] {
  for (const [key, value] of Object.entries(tree)) {
    if (typeof value === 'object' && value !== null) leavesOf(value, [...keys, key], leaves);
    else leaves.push({ keys: [...keys, key], value });
  }
  return leaves;
}

/** The same keys with other leaves. Anything but an object with keys is a leaf. */
export function withLeaves(tree: object, leaf: () => number | null): Tree {
  const isBranch = (value: unknown): value is object =>
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    Object.keys(value).length > 0;
  const copy = (node: object): object =>
    Object.fromEntries(
      Object.entries(node).map(([key, value]) => [key, isBranch(value) ? copy(value) : leaf()]),
    );
  return asLoaded(copy(tree)) as Tree;
}

function numbered(tree: object): Tree {
  let count = 0;
  return withLeaves(tree, () => count++);
}

export const realTranslations = (): object =>
  asLoaded((require('@clerk/localizations/en-US') as { enUS: object }).enUS);
const realCompatData = (): { css: object } =>
  require('@mdn/browser-compat-data') as { css: object };
/** A part of the compat data as it is published, with its strings and arrays. */
export const realCssData = (): object => prepared('compat-css', () => realCompatData().css);

// These keep the real keys, and get numbers for leaves: peers disagree on arrays and strings.
export const translations = (): Tree => numbered(realTranslations());
export const compatData = (): Tree => prepared('compat-data', () => numbered(realCompatData()));

/** Rows as an API would send them. Each has six leaves. */
export const generateRows = (count: number): { rows: object[] } =>
  asLoaded({
    rows: range(count).map((id) => ({
      id,
      name: `item ${id}`,
      price: { amount: id % 97, currency: 'EUR' },
      tags: ['new', `group${id % 7}`],
    })),
  });

const uuidOf = (row: number): string =>
  createHash('md5')
    .update(`${row}`)
    .digest('hex')
    .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

/** Engines keep each kind of id in another way. */
const IDS = {
  'small ids': () => range(100).map((row) => 300 + 5 * row),
  'large ids': () => range(1000).map((row) => 1e9 + 7919 * row),
  UUIDs: () => range(1000).map(uuidOf),
};

export type Ids = keyof typeof IDS;

/** The usual shape of a Redux store: rows by their ids. */
export const generateStore = (ids: Ids): { byId: Tree } =>
  asLoaded({ byId: Object.fromEntries(IDS[ids]().map((id, n) => [id, { n, done: 0 }])) });

/** One workload for each kind of id, named after it. */
export const forEachStore = <TWorkload>(make: (ids: Ids) => TWorkload): Record<string, TWorkload> =>
  Object.fromEntries((Object.keys(IDS) as Ids[]).map((ids) => [`store, ${ids}`, make(ids)]));

/** Makes slow data once for all processes. It is kept beside the built code, which a build clears. */
export function prepared<TData>(name: string, make: () => TData): TData {
  const file = new URL(`${name}.json`, import.meta.url);
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(make()));
  return JSON.parse(readFileSync(file, 'utf8')) as TData;
}
