import assert from 'node:assert/strict';
import {
  compatData,
  generateTree,
  leavesOf,
  prepared,
  translations,
  withLeaves,
  type Tree,
} from '../data';
import { callsPerBatch, defineJob, FLOOR, OURS, repeat, type Workload } from './job';
import { readKeys } from './path-workloads';

type TreeFunction = (tree: Tree) => unknown;

function treeWorkload(
  load: () => Tree,
  check: (tree: Tree, result: unknown) => void,
  target?: number,
): Workload<TreeFunction> {
  return {
    target,
    setUp(call) {
      const tree = load();
      return repeat(
        callsPerBatch(tree),
        () => call(tree),
        (result) => check(tree, result),
      );
    },
  };
}

const blank = (load: () => Tree) => (): Tree => withLeaves(load(), () => null);
const generated =
  (...widths: number[]) =>
  (): Tree =>
    generateTree(widths);

function checkMirror(tree: Tree, result: unknown): void {
  for (const { keys } of leavesOf(tree)) assert.equal(readKeys(result, keys), keys.join('.'));
}

function mirrorByHand(tree: Tree, prefix: string): object {
  const mirrored: Record<string, unknown> = {};
  for (const key in tree) {
    const value = tree[key];
    mirrored[key] = value === null ? prefix + key : mirrorByHand(value as Tree, `${prefix}${key}.`);
  }
  return mirrored;
}

export const deepKeyMirror = defineJob<TreeFunction>({
  contenders: {
    [OURS]: async () => (await import('@keytree/mirror')).deepKeyMirror,
    [FLOOR]: async () => (tree) => mirrorByHand(tree, ''),
    'keymirror-nested': async () => {
      const { default: mirror } = await import('keymirror-nested');
      return (tree) => mirror(tree, '.');
    },
    'key-mirror-nested': async () => (await import('key-mirror-nested')).default,
    'key-path-mirror': async () => (await import('key-path-mirror')).keyPathMirror,
    'deep-key-mirror': async () => (await import('deep-key-mirror')).default.default,
  },
  workloads: {
    '20 leaves': treeWorkload(blank(generated(4, 5)), checkMirror, 1),
    '1,000 leaves': treeWorkload(blank(generated(10, 10, 10)), checkMirror, 1.1),
    '100,000 leaves': treeWorkload(
      () => prepared('large-blank', blank(generated(10, 10, 10, 10, 10))),
      checkMirror,
      1.2,
    ),
    translations: treeWorkload(blank(translations), checkMirror, 1.1),
    'compat data': treeWorkload(
      () => prepared('compat-blank', blank(compatData)),
      checkMirror,
      1.1,
    ),
  },
});

/** One level, with a key for each leaf. */
const flattened = (load: () => Tree): (() => Tree) =>
  blank(() => Object.fromEntries(leavesOf(load()).map(({ keys }) => [keys.join('_'), 0])));

export const keyMirror = defineJob<TreeFunction>({
  contenders: {
    [OURS]: async () => (await import('@keytree/compat-keymirror')).keyMirror,
    [FLOOR]: async () => (tree) => {
      const mirrored: Record<string, string> = {};
      for (const key in tree) mirrored[key] = key;
      return mirrored;
    },
    keymirror: async () => (await import('keymirror')).default,
    fbjs: async () => (await import('fbjs/lib/keyMirror.js')).default,
  },
  workloads: {
    '10 keys': treeWorkload(blank(generated(10)), checkMirror, 0.95),
    '100 keys': treeWorkload(blank(generated(100)), checkMirror, 0.95),
    translations: treeWorkload(flattened(translations), checkMirror),
  },
});

function checkFlat(tree: Tree, result: unknown): void {
  // keytree escapes a dot in a key, and the others do not.
  const found = Object.entries(result as Tree).map(([path, value]) => [
    path.replace(/\\(.)/g, '$1'),
    value,
  ]);
  assert.deepEqual(
    found,
    leavesOf(tree).map(({ keys, value }) => [keys.join('.'), value]),
  );
}

function flattenByHand(tree: Tree, prefix: string, flat: Tree): Tree {
  for (const key in tree) {
    const value = tree[key] as Tree | number;
    if (typeof value === 'object') flattenByHand(value, `${prefix}${key}.`, flat);
    else flat[prefix + key] = value;
  }
  return flat;
}

export const getDeepKeyValues = defineJob<TreeFunction>({
  contenders: {
    [OURS]: async () => (await import('@keytree/access')).getDeepKeyValues<object>,
    [FLOOR]: async () => (tree) => flattenByHand(tree, '', {}),
    flat: async () => (await import('flat')).flatten,
    'es-toolkit': async () => (await import('es-toolkit')).flattenObject,
  },
  workloads: {
    '20 leaves': treeWorkload(generated(4, 5), checkFlat),
    '1,000 leaves': treeWorkload(generated(10, 10, 10), checkFlat, 1.1),
    '100,000 leaves': treeWorkload(
      () => prepared('large', generated(10, 10, 10, 10, 10)),
      checkFlat,
    ),
    translations: treeWorkload(translations, checkFlat),
    'compat data': treeWorkload(compatData, checkFlat, 1.1),
  },
});
