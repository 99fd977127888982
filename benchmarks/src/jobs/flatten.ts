import assert from 'node:assert/strict';
import { asLoaded, generateRows, generateTree, realCssData, realTranslations } from '../data';
import { callsPerBatch, defineJob, OURS, repeat, type Trial, type Workload } from './job';

/** Each library writes an index in its own way, so each is checked by its own round trip. */
interface Flattener {
  flatten: (tree: object) => object;
  unflatten: (flat: object) => unknown;
}

const contenders: Record<string, () => Promise<Flattener>> = {
  [OURS]: () => import('@keytree/access'),
  flat: () => import('flat'),
};

function workloads(
  trial: (library: Flattener, tree: object) => Trial,
): Record<string, Workload<Flattener>> {
  const workload = (load: () => object): Workload<Flattener> => ({
    target: 1,
    setUp: (library) => trial(library, load()),
  });
  return {
    '20 leaves': workload(() => generateTree([4, 5])),
    '100 rows': workload(() => generateRows(100)),
    translations: workload(realTranslations),
    'CSS data': workload(realCssData),
  };
}

export const flatten = defineJob<Flattener>({
  contenders,
  workloads: workloads((library, tree) =>
    repeat(
      callsPerBatch(tree),
      () => library.flatten(tree),
      (flat) => {
        const isBranch = (value: unknown): boolean =>
          typeof value === 'object' && Object.keys(value ?? {}).length > 0;
        assert.ok(!Object.values(flat as object).some(isBranch));
        assert.deepEqual(library.unflatten(flat as object), tree);
      },
    ),
  ),
});

export const unflatten = defineJob<Flattener>({
  contenders,
  workloads: workloads((library, tree) => {
    const flat = asLoaded(library.flatten(tree));
    return repeat(
      callsPerBatch(tree),
      () => library.unflatten(flat),
      (result) => assert.deepEqual(result, tree),
    );
  }),
});
