import assert from 'node:assert/strict';
import type { Operation } from 'fast-json-patch';
import {
  asLoaded,
  forEachStore,
  generateRows,
  generateStore,
  realCssData,
  realTranslations,
  type Tree,
} from '../data';
import { editFiveLeaves, NEW_LEAF } from './edits';
import { callsPerBatch, defineJob, OURS, repeat, type Workload } from './job';

type Replacement = Extract<Operation, { op: 'replace' }>;
type Diff = (before: Tree, after: Tree) => { path: string }[];
type Apply = (root: Tree, patch: Replacement[]) => unknown;

/** The patch of some edits, written without any contender. */
const patchOf = (edits: string[][]): Replacement[] =>
  edits.map((keys) => ({
    op: 'replace',
    path: keys.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join(''),
    value: NEW_LEAF,
  }));

function diffWorkload(
  load: () => object,
  branches: 'shared' | 'parsed',
  target = 1,
): Workload<Diff> {
  return {
    target,
    setUp(diff) {
      const before = load() as Tree;
      const { edits, sharing } = editFiveLeaves(before);
      const after = branches === 'shared' ? sharing : asLoaded(sharing);
      // A contender may list the changes in any order, and write one as a removal and an addition.
      const pathsIn = (patch: unknown): Set<string> =>
        new Set((patch as Operation[]).filter(({ op }) => op !== 'test').map(({ path }) => path));
      return repeat(
        callsPerBatch(before),
        () => diff(before, after),
        (patch) => assert.deepEqual(pathsIn(patch), pathsIn(patchOf(edits))),
      );
    },
  };
}

export const diff = defineJob<Diff>({
  contenders: {
    [OURS]: async () => (await import('@keytree/access')).diff,
    'fast-json-patch': async () => (await import('fast-json-patch')).default.compare,
    async jsondiffpatch() {
      const differ = (await import('jsondiffpatch')).create();
      const { format } = await import('jsondiffpatch/formatters/jsonpatch');
      return (before, after) => format(differ.diff(before, after));
    },
  },
  workloads: {
    'rows, shared': diffWorkload(() => generateRows(100), 'shared'),
    'rows, parsed': diffWorkload(() => generateRows(100), 'parsed'),
    'translations, parsed': diffWorkload(realTranslations, 'parsed'),
    'CSS data, parsed': diffWorkload(realCssData, 'parsed'),
  },
});

export const diffWithTests = defineJob<Diff>({
  contenders: {
    [OURS]: async () => (await import('@keytree/access')).diffWithTests,
    async 'fast-json-patch'() {
      const peer = (await import('fast-json-patch')).default;
      return (before, after) => peer.compare(before, after, true);
    },
  },
  workloads: {
    'rows, parsed': diffWorkload(() => generateRows(100), 'parsed', 0.8),
    'CSS data, parsed': diffWorkload(realCssData, 'parsed', 0.8),
  },
});

function applyWorkload(load: () => object, target?: number): Workload<Apply> {
  return {
    target,
    setUp(apply) {
      const before = load() as Tree;
      const written = JSON.stringify(before);
      const { edits, sharing } = editFiveLeaves(before);
      const patch = asLoaded(patchOf(edits));
      return repeat(
        callsPerBatch(before),
        () => apply(before, patch),
        (result) => {
          assert.equal(JSON.stringify(result), JSON.stringify(sharing));
          assert.equal(JSON.stringify(before), written);
        },
      );
    },
  };
}

export const applyPatch = defineJob<Apply>({
  contenders: {
    [OURS]: async () => (await import('@keytree/access')).applyPatch,
    'immutable-json-patch': async () => (await import('immutable-json-patch')).immutableJSONPatch,
    // These two change their input, so they work on a deep copy.
    async 'fast-json-patch'() {
      const peer = (await import('fast-json-patch')).default;
      return (root, patch) => peer.applyPatch(root, patch, true, false).newDocument;
    },
    async jsondiffpatch() {
      const { clone } = await import('jsondiffpatch');
      const peer = await import('jsondiffpatch/formatters/jsonpatch');
      return (root, patch) => {
        const copy = clone(root);
        peer.patch(copy, patch);
        return copy;
      };
    },
  },
  workloads: {
    rows: applyWorkload(() => generateRows(100), 1.5),
    ...forEachStore((ids) => applyWorkload(() => generateStore(ids))),
    translations: applyWorkload(realTranslations, 1.5),
    'CSS data': applyWorkload(realCssData, 1.5),
  },
});

const RULES = { allow: ['*'] };

export const acceptPatch = defineJob<Apply>({
  contenders: {
    async [OURS]() {
      const ours = await import('@keytree/access');
      return (root, patch) => {
        const answer = ours.acceptPatch(root, patch, RULES);
        return answer.ok && answer.value;
      };
    },
    async "keytree's applyPatch"() {
      const ours = await import('@keytree/access');
      return (root, patch) => ours.applyPatch(root, patch, RULES);
    },
  },
  workloads: { rows: applyWorkload(() => generateRows(100), 0.9) },
});
