import assert from 'node:assert/strict';
import { forEachStore, type Tree } from '../data';
import { defineJob, OURS } from './job';
import {
  inStore,
  pathWorkload,
  readKeys,
  type PathCheck,
  type PathFunction,
} from './path-workloads';

const removing =
  (unset: (root: Tree, path: string) => unknown): PathFunction =>
  (root, path) =>
    unset(root, path as string);

const checkRemoved: PathCheck = (unset, root, path, keys) => {
  const idsIn = (store: unknown): string[] => Object.keys(readKeys(store, ['byId']) as Tree);
  const ids = idsIn(root);
  assert.deepEqual(
    idsIn(unset(root, path, keys, 0)),
    ids.filter((id) => id !== keys[1]),
  );
  assert.deepEqual(idsIn(root), ids);
};

export const unset = defineJob<PathFunction>({
  contenders: {
    [OURS]: async () => removing((await import('@keytree/access')).unset<Tree, string>),
    'dot-prop-immutable': async () => removing((await import('dot-prop-immutable')).default.delete),
    'object-path-immutable': async () => removing((await import('object-path-immutable')).del),
    async ramda() {
      const { dissocPath } = await import('ramda');
      return removing((root, path) => dissocPath(path.split('.'), root));
    },
  },
  workloads: forEachStore((ids) => pathWorkload(inStore(ids), checkRemoved)),
});
