import {
  asLoaded,
  compatData,
  generateStore,
  generateTree,
  intern,
  leavesOf,
  prepared,
  range,
  translations,
  type Ids,
  type Tree,
} from '../data';
import { keep, type Trial, type Workload } from './job';

export type Keys = (string | number)[];
type Path = string | Keys;

/** Libraries take the `path`. Hand-written code takes the `keys`, which are split beforehand. */
export type PathFunction = (root: Tree, path: Path, keys: Keys, value: number) => unknown;

export type PathCheck = (call: PathFunction, root: Tree, path: Path, keys: Keys) => void;

/** Gives the data and the paths of the next batch. */
type Batches = () => { root: Tree; paths: { path: Path; keys: Keys }[] };

export function readKeys(root: unknown, keys: Readonly<Keys>): unknown {
  let node = root;
  for (const key of keys) node = (node as Tree)[key];
  return node;
}

/** A batch that cycles through the same paths, as a program with literal paths does. */
function cycling(root: Tree, keyLists: string[][], calls: number): Batches {
  const paths = keyLists.map((keys) => ({ path: intern(keys.join('.')), keys }));
  const batch = { root, paths: range(Math.ceil(calls / paths.length)).flatMap(() => paths) };
  return () => batch;
}

/** `count` leaves, evenly spread, among those whose keys every peer accepts. */
export function sampleKeys(tree: Tree, count: number): string[][] {
  const isOrdinary = (key: string): boolean =>
    /^[a-z_][\w-]*$/i.test(key) && !(key in Object) && key !== 'prototype';
  const all = leavesOf(tree)
    .map(({ keys }) => keys)
    .filter((keys) => keys.every(isOrdinary));
  const step = Math.max(1, all.length / count);
  return range(Math.min(count, all.length)).map(
    (index) => all[Math.floor(index * step)] as string[],
  );
}

export function hot(): Batches {
  const root = generateTree([5, 5, 5, 5]);
  return cycling(root, sampleKeys(root, 2).slice(1), 2000);
}

export function rotating(): Batches {
  const widthsByDepth = [[8], [6, 7], [4, 3, 5], [3, 4, 2, 6], [2, 3, 5, 2, 4]];
  const root = asLoaded(
    Object.fromEntries(
      widthsByDepth.map((widths, index) => [`area${index}`, generateTree(widths)]),
    ),
  );
  // Five areas give depths 2 to 6. The shallowest has too few leaves, so the rest make up the 200.
  const keyLists = Object.entries(root).flatMap(([area, tree], index) =>
    sampleKeys(tree, [8, 42, 50, 50, 50][index] as number).map((keys) => [area, ...keys]),
  );
  const mixed = range(200).map((index) => keyLists[(index * 77) % 200] as string[]);
  return cycling(root, mixed, 2000);
}

export function unique(): Batches {
  const tree = prepared('large', () => generateTree([10, 10, 10, 10, 10]));
  const keyLists = leavesOf(tree).map(({ keys }) => ['', ...keys]);
  // These are reused. Were they made afresh, the engine might put them in the old heap, and the
  // contender would pay for collecting them.
  const paths = range(2000).map(() => ({ path: '', keys: [''] }));
  let used = 0;
  // Each pass over the leaves goes in by a key of its own, so that no path is ever seen twice.
  return () => {
    const entrance = intern(`pass${Math.floor(used / keyLists.length)}`);
    for (const entry of paths) {
      entry.keys = keyLists[used++ % keyLists.length] as string[];
      entry.keys[0] = entrance;
      entry.path = entry.keys.join('.');
    }
    return { root: { [entrance]: tree }, paths };
  };
}

/** Goes down one column of a table, with a new path for each cell, as a loop over its rows does. */
function column(pathTo: (row: number) => Path): Batches {
  const rows = range(10_000).map((id) => ({ id, item: { name: `item ${id}`, price: id % 97 } }));
  const root = asLoaded<object>({ rows }) as Tree;
  const cells = rows.map(({ id }) => ['rows', id, 'item', 'price']);
  const paths = range(500).map((): { path: Path; keys: Keys } => ({ path: '', keys: [] }));
  let used = 0;
  return () => {
    for (const entry of paths) {
      const row = used++ % rows.length;
      entry.keys = cells[row] as Keys;
      entry.path = pathTo(row);
    }
    return { root, paths };
  };
}

export const tableByString = (): Batches => column((row) => `rows[${row}].item.price`);
export const tableByArray = (): Batches => column((row) => ['rows', row, 'item', 'price']);

export function wide(): Batches {
  const root = generateTree([1000, 2]);
  return cycling(root, sampleKeys(root, 100), 100);
}

/** Goes through the rows of a store. `below` leads from a row to the value. */
export const inStore =
  (ids: Ids, ...below: string[]) =>
  (): Batches => {
    const root = generateStore(ids);
    const keyLists = Object.keys(root.byId).map((id) => ['byId', id, ...below]);
    return cycling(
      root,
      keyLists.filter((_, row) => row % (keyLists.length / 20) === 0),
      20,
    );
  };

export function everyTranslation(): Batches {
  const root = translations();
  return cycling(root, sampleKeys(root, Infinity), 1);
}

export function someCompatData(): Batches {
  const root = compatData();
  return cycling(
    root,
    prepared('compat-sample', () => sampleKeys(root, 500)),
    500,
  );
}

export function pathWorkload(
  load: () => Batches,
  check: PathCheck,
  target?: number,
): Workload<PathFunction> {
  const setUp = (call: PathFunction): Trial => {
    const nextBatch = load();
    let batch = nextBatch();
    // Every write brings a new value, so that none can be skipped as no change.
    let value = 1e7;
    return {
      calls: batch.paths.length,
      check: () =>
        batch.paths.slice(0, 500).forEach(({ path, keys }) => check(call, batch.root, path, keys)),
      prepare() {
        batch = nextBatch();
      },
      runBatch() {
        const { root, paths } = batch;
        for (const { path, keys } of paths) keep(call(root, path, keys, value++));
      },
    };
  };
  return { setUp, target };
}
