import assert from 'node:assert/strict';
import { asLoaded, compatData, prepared, range, translations } from '../data';
import { defineJob, FLOOR, OURS, repeat, type Workload } from './job';
import { readKeys } from './path-workloads';

type Axes = [string[], string[], string[]];
type MatrixFunction = (axes: Axes) => unknown;

function matrixByHand([firsts, seconds, thirds]: Axes): object {
  const top: Record<string, object> = {};
  for (const first of firsts) {
    const middle: Record<string, object> = (top[first] = {});
    for (const second of seconds) {
      const bottom: Record<string, string> = (middle[second] = {});
      const prefix = `${first}.${second}.`;
      for (const third of thirds) bottom[third] = prefix + third;
    }
  }
  return top;
}

function matrixWorkload(load: () => Axes, target?: number): Workload<MatrixFunction> {
  return {
    target,
    setUp(call) {
      const axes = asLoaded(load());
      const cells = axes.reduce<string[][]>(
        (starts, axis) => starts.flatMap((keys) => axis.map((key) => [...keys, key])),
        [[]],
      );
      // A copy for each call, since deep-key-mirror empties the list.
      return repeat(
        Math.ceil(2000 / cells.length),
        () => call([...axes]),
        (result) => {
          for (const keys of cells) assert.equal(readKeys(result, keys), keys.join('.'));
        },
      );
    },
  };
}

const ten = (word: string): string[] => range(10).map((index) => word + index);
const restAxes = (resources: object): Axes => [
  Object.keys(resources),
  ['get', 'post', 'put', 'delete'],
  ['request', 'success', 'failure'],
];

export const matrix = defineJob<MatrixFunction>({
  contenders: {
    [OURS]: async () => (await import('@keytree/matrix')).matrix,
    [FLOOR]: async () => matrixByHand,
    'deep-key-mirror': async () => (await import('deep-key-mirror')).default.matrix,
  },
  workloads: {
    '1,000 leaves': matrixWorkload(() => [ten('resource'), ten('verb'), ten('phase')], 15),
    translations: matrixWorkload(() => restAxes(translations())),
    'compat data': matrixWorkload(() =>
      prepared('compat-axes', () => restAxes(compatData().api as object)),
    ),
  },
});
