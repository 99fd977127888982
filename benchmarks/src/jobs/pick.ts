import assert from 'node:assert/strict';
import {
  generateTree,
  intern,
  leavesOf,
  prepared,
  realCssData,
  translations,
  withLeaves,
  type Tree,
} from '../data';
import { callsPerBatch, defineJob, OURS, repeat, type Workload } from './job';
import { sampleKeys } from './path-workloads';

type PathsFunction = (root: Tree, paths: string[]) => unknown;

const numberedPaths = (tree: Tree): string[] =>
  leavesOf(tree)
    .map(({ keys, value }) => `${keys.join('.')}=${value}`)
    .sort();

/** The same workloads serve both jobs: `pick` keeps the leaves that are named, and `omit` the rest. */
function workloads(keeps: 'named' | 'rest'): Record<string, Workload<PathsFunction>> {
  const workload = (name: string, make: () => Tree, count: number): Workload<PathsFunction> => ({
    target: 1,
    setUp(call) {
      const load = (): Tree => prepared(`pick-${name}`, make);
      const root = load();
      const sample = prepared(`pick-${name}-keys`, () => sampleKeys(root, count));
      const paths = sample.map((keys) => intern(keys.join('.')));
      const named = new Set(paths);
      const isKept = (leaf: string): boolean =>
        named.has(leaf.slice(0, leaf.lastIndexOf('='))) === (keeps === 'named');
      return repeat(
        // Some peers' `omit` copies the whole tree, so its time follows the size of that.
        callsPerBatch(keeps === 'named' ? paths : root),
        () => call(root, paths),
        (result) =>
          assert.deepEqual(numberedPaths(result as Tree), numberedPaths(load()).filter(isKept)),
      );
    },
  });
  return {
    '3 of 10 keys': workload('shallow', () => generateTree([10]), 3),
    '5 of 1,000 leaves': workload('deep', () => generateTree([10, 10, 10]), 5),
    translations: workload('translations', translations, 50),
    'CSS data': workload('css', () => withLeaves(realCssData(), () => 0), 50),
  };
}

export const pick = defineJob<PathsFunction>({
  contenders: {
    [OURS]: async () => (await import('@keytree/access')).pick<Tree, string[]>,
    lodash: async () => (await import('lodash')).default.pick,
    'es-toolkit': async () => (await import('es-toolkit/compat')).pick,
  },
  workloads: workloads('named'),
});

export const omit = defineJob<PathsFunction>({
  contenders: {
    [OURS]: async () => (await import('@keytree/access')).omit<Tree, string[]>,
    lodash: async () => (await import('lodash')).default.omit,
    'es-toolkit': async () => (await import('es-toolkit/compat')).omit,
  },
  workloads: workloads('rest'),
});
