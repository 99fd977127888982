import {
  applyPatch,
  createDeepEnumInterface,
  diff,
  getDeepKeyValues,
  omit,
  parseForm,
  setAll,
  unflatten,
} from '@keytree/access';
import { matrix } from '@keytree/matrix';
import { deepKeyMirror } from '@keytree/mirror';
import { asLoaded, generateTree, range, withLeaves } from '../data';

/** CPU time and peak heap, for each leaf, row, path or entry. */
export interface Growth {
  nanoseconds: number;
  bytes: number;
}

/** Ten keys at each level, and as many levels as give this many leaves. */
const widthsFor = (leaves: number): number[] => range(Math.round(Math.log10(leaves))).map(() => 10);

const tableOf = (size: number): { rows: { id: number; price: number }[] } => ({
  rows: range(size).map((id) => ({ id, price: id % 97 })),
});

/** Two tables that share nothing. In the second, every tenth row has a new price. */
function editedTables(size: number): [object, object] {
  const after = tableOf(size);
  for (const row of after.rows) if (row.id % 10 === 0) row.price++;
  return [tableOf(size), after];
}

/** The same, but the second has the same rows in a scattered order. */
function shuffledTables(size: number): [object, object] {
  const { rows } = tableOf(size);
  // Steps of a large prime visit each row once.
  return [tableOf(size), { rows: rows.map((_, index) => rows[(index * 7_368_787) % size]) }];
}

const diffOf =
  ([before, after]: [object, object]) =>
  () =>
    diff(before, after, { rowKey: 'id' });

function replayOf(tables: [object, object]): () => unknown {
  const patch = diffOf(tables)();
  return () => applyPatch(tables[0], patch);
}

/** Each sets up an input of this size, and returns the call to measure. */
export const subjects: Record<string, (size: number) => () => unknown> = {
  'deepKeyMirror, per leaf'(size) {
    const tree: object = withLeaves(generateTree(widthsFor(size)), () => null);
    return () => deepKeyMirror(tree);
  },
  'createDeepEnumInterface, per leaf'(size) {
    const tree: object = generateTree(widthsFor(size));
    return () => createDeepEnumInterface(tree);
  },
  'matrix, per leaf'(size) {
    const axes = widthsFor(size).map((width, axis) =>
      range(width).map((index) => `axis${axis}item${index}`),
    );
    return () => matrix(axes);
  },
  'getDeepKeyValues, per leaf'(size) {
    const tree: object = generateTree(widthsFor(size));
    return () => getDeepKeyValues(tree);
  },
  'setAll, per row'(size) {
    const table = tableOf(size);
    return () => setAll(table, 'rows.*.price', (price) => price + 1);
  },
  'omit, per path'(size) {
    const table = tableOf(size);
    // Every other path removes a whole row, so that the array has gaps to close.
    const paths = asLoaded(range(size).map((row) => `rows[${row}]${row % 2 ? '' : '.price'}`));
    return () => omit(table, paths);
  },
  'diff, per row, edited': (size) => diffOf(editedTables(size)),
  'diff, per row, shuffled': (size) => diffOf(shuffledTables(size)),
  'applyPatch, per row, edited': (size) => replayOf(editedTables(size)),
  'applyPatch, per row, shuffled': (size) => replayOf(shuffledTables(size)),
  'unflatten, per entry'(size) {
    const entries = asLoaded(
      range(size).map((entry) => [`rows[${entry >> 1}].${entry % 2 ? 'price' : 'id'}`, entry]),
    );
    return () => unflatten(entries);
  },
  'parseForm, per field'(size) {
    // Only every third position is used, so that the list has gaps to close.
    const entries = asLoaded(
      range(size).map(
        (field) => [`rows[${(field >> 1) * 3}][${field % 2 ? 'price' : 'id'}]`, '1'] as const,
      ),
    );
    return () => parseForm(entries, { maxFields: size });
  },
};
