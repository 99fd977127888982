import assert from 'node:assert/strict';
import { forEachStore, type Tree } from '../data';
import { defineJob, FLOOR, OURS } from './job';
import {
  everyTranslation,
  hot,
  inStore,
  pathWorkload,
  readKeys,
  rotating,
  someCompatData,
  tableByArray,
  tableByString,
  unique,
  wide,
  type Keys,
  type PathCheck,
  type PathFunction,
} from './path-workloads';

// Each library takes an array too, whatever its types say.
const writing =
  (set: (root: Tree, path: string, value: number) => unknown): PathFunction =>
  (root, path, _, value) =>
    set(root, path as string, value);

/** A draft library leaves the path to its user, who is given the keys for free. */
const drafting =
  (produce: (root: Tree, recipe: (draft: Tree) => void) => unknown): PathFunction =>
  (root, _, keys, value) =>
    produce(root, (draft) => assignAt(draft, keys, value));

function assignAt(root: Tree, keys: Keys, value: number): void {
  let node = root;
  const last = keys.length - 1;
  for (let depth = 0; depth < last; depth++) node = node[keys[depth] as string] as Tree;
  node[keys[last] as string] = value;
}

function spreadAt(node: Tree, keys: Keys, depth: number, value: number): Tree {
  const key = keys[depth] as string;
  const copy = (Array.isArray(node) ? node.slice() : { ...node }) as Tree;
  copy[key] =
    depth === keys.length - 1 ? value : spreadAt(node[key] as Tree, keys, depth + 1, value);
  return copy;
}

const checkChanged: PathCheck = (set, root, path, keys) => {
  const value = Number(readKeys(root, keys)) + 1;
  set(root, path, keys, value);
  assert.equal(readKeys(root, keys), value);
};

const checkCopied: PathCheck = (set, root, path, keys) => {
  const before = readKeys(root, keys);
  const copy = set(root, path, keys, -1);
  assert.deepEqual([readKeys(root, keys), readKeys(copy, keys)], [before, -1]);
  assert.deepEqual(Object.keys(copy as Tree), Object.keys(root));
};

export const setMutable = defineJob<PathFunction>({
  contenders: {
    [OURS]: async () => writing((await import('@keytree/access')).setMutable<Tree, string>),
    [FLOOR]: async () => (root, _, keys, value) => assignAt(root, keys, value),
    'set-value': async () => writing((await import('set-value')).default),
    dset: async () => writing((await import('dset')).dset),
    'lodash.set': async () => writing((await import('lodash.set')).default),
    'dot-prop': async () => writing((await import('dot-prop')).setProperty),
  },
  workloads: {
    hot: pathWorkload(hot, checkChanged),
    rotating: pathWorkload(rotating, checkChanged, 1.15),
    unique: pathWorkload(unique, checkChanged, 1),
    'table, string': pathWorkload(tableByString, checkChanged),
    'table, array': pathWorkload(tableByArray, checkChanged, 1),
    ...forEachStore((ids) => pathWorkload(inStore(ids, 'n'), checkChanged)),
    translations: pathWorkload(everyTranslation, checkChanged),
    'compat data': pathWorkload(someCompatData, checkChanged),
  },
});

export const set = defineJob<PathFunction>({
  contenders: {
    [OURS]: async () => writing((await import('@keytree/access')).set<Tree, string>),
    [FLOOR]: async () => (root, _, keys, value) => spreadAt(root, keys, 0, value),
    'dot-prop-immutable': async () => writing((await import('dot-prop-immutable')).default.set),
    ramda: async () => {
      const { assocPath } = await import('ramda');
      return (root, path, _, value) =>
        assocPath(typeof path === 'string' ? path.split('.') : path, value, root);
    },
    'object-path-immutable': async () => writing((await import('object-path-immutable')).set),
    mutative: async () => drafting((await import('mutative')).create),
    immer: async () => {
      const { produce, setAutoFreeze } = await import('immer');
      setAutoFreeze(false);
      return drafting(produce);
    },
  },
  workloads: {
    hot: pathWorkload(hot, checkCopied),
    rotating: pathWorkload(rotating, checkCopied, 1.5),
    unique: pathWorkload(unique, checkCopied, 1),
    'table, string': pathWorkload(tableByString, checkCopied),
    'table, array': pathWorkload(tableByArray, checkCopied),
    '1,000 keys': pathWorkload(wide, checkCopied),
    ...forEachStore((ids) =>
      pathWorkload(inStore(ids, 'n'), checkCopied, ids === 'small ids' ? 5 : undefined),
    ),
    translations: pathWorkload(everyTranslation, checkCopied),
    'compat data': pathWorkload(someCompatData, checkCopied),
  },
});
