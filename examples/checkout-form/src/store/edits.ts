import { applyPatch, set, unset } from '@keytree/access';
import { treeReducer, type Reducer } from '@keytree/redux';
import { patchBetween } from '../changes';
import { initialOrder, newLine, type Order } from '../order';
import { creators, type UndoStep } from './actions';

const editOrder = treeReducer(initialOrder, creators, {
  // One case serves every field, however deep it is.
  field: { change: (state, { payload }) => set(state, payload.path, payload.value) },
  line: {
    add: (state, { payload }) =>
      set(state, 'lines', (lines) => [...lines, newLine(payload, lines)]),
    remove: (state, { payload }) => unset(state, `lines.${payload}`),
  },
});

type Edits = { order: Order; undoSteps: UndoStep[] };

const noEdits: Edits = { order: initialOrder, undoSteps: [] };

/** The order, and the patches that undo its edits, newest first. */
export const edits: Reducer<Edits> = (state = noEdits, action) => {
  const [last, ...earlier] = state.undoSteps;
  if (creators.form.reset.match(action)) return noEdits;
  if (creators.form.undo.match(action))
    return { order: applyPatch(state.order, action.payload.patch), undoSteps: earlier };

  const order = editOrder(state.order, action);
  if (order === state.order) return state;

  // All that is typed into one field in a row is one step.
  const field = creators.field.change.match(action) ? action.payload.path : undefined;
  const continues = field !== undefined && last?.field === field;
  const patch = patchBetween(order, continues ? applyPatch(state.order, last.patch) : state.order);
  const kept = continues ? earlier : state.undoSteps;
  return { order, undoSteps: patch.length > 0 ? [{ field, patch }, ...kept] : kept };
};
