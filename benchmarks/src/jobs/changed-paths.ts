import assert from 'node:assert/strict';
import { asLoaded, generateRows, realCssData, realTranslations, type Tree } from '../data';
import { editFiveLeaves } from './edits';
import { callsPerBatch, defineJob, OURS, repeat, type Workload } from './job';

/** Lists differences in a form of its own. Off the clock, `pathOf` makes a dotted path of each. */
interface Differ {
  diff: (before: Tree, after: Tree) => unknown[];
  pathOf: (difference: never) => string;
}

function diffWorkload(load: () => object, branches: 'shared' | 'parsed'): Workload<Differ> {
  return {
    target: 1,
    setUp({ diff, pathOf }) {
      const before = load() as Tree;
      const { edits, sharing } = editFiveLeaves(before);
      const after = branches === 'shared' ? sharing : asLoaded(sharing);
      return repeat(
        callsPerBatch(before),
        () => diff(before, after),
        (found) =>
          assert.deepEqual(
            (found as never[]).map(pathOf),
            edits.map((keys) => keys.join('.')),
          ),
      );
    },
  };
}

export const changedPaths = defineJob<Differ>({
  contenders: {
    [OURS]: async () => ({
      diff: (await import('@keytree/access')).changedPaths,
      pathOf: (path: string) => path.replace(/\[(\d+)]/g, '.$1'),
    }),
    microdiff: () => loadMicrodiff({ cyclesFix: true }),
    'microdiff, no cycle check': () => loadMicrodiff({ cyclesFix: false }),
  },
  workloads: {
    'rows, shared': diffWorkload(() => generateRows(100), 'shared'),
    'rows, parsed': diffWorkload(() => generateRows(100), 'parsed'),
    'translations, parsed': diffWorkload(realTranslations, 'parsed'),
    'CSS data, shared': diffWorkload(realCssData, 'shared'),
    'CSS data, parsed': diffWorkload(realCssData, 'parsed'),
  },
});

async function loadMicrodiff(options: { cyclesFix: boolean }): Promise<Differ> {
  const { default: microdiff } = await import('microdiff');
  return {
    diff: (before, after) => microdiff(before, after, options),
    pathOf: ({ path }: { path: unknown[] }) => path.join('.'),
  };
}
