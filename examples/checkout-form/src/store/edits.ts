import { applyPatch, set, unset, type TestedPatch } from '@keytree/access';
import { matchTypes, treeReducer, type Reducer } from '@keytree/redux';
import { patchBetween } from '../changes';
import { initialOrder, newLine, type Order } from '../order';
import { Api, creators } from './actions';

const editOrder = treeReducer(initialOrder, creators, {
  // One case serves every field, however deep it is.
  field: { change: (state, { payload }) => set(state, payload.path, payload.value) },
  line: {
    add: (state, { payload }) =>
      set(state, 'lines', (lines) => [...lines, newLine(payload, lines)]),
    remove: (state, { payload }) => unset(state, `lines.${payload}`),
  },
});

type Edits = {
  order: Order;
  /** The patches that undo the edits, newest first. */
  undoSteps: TestedPatch<Order>[];
  /** The path of a field, while further typing in it belongs to the newest step. */
  typingIn?: string | undefined;
};

const noEdits: Edits = { order: initialOrder, undoSteps: [] };

const endsStep = matchTypes([
  creators.field.leave,
  creators.form.reject,
  Api.coupon.request,
  Api.order.request,
]);

export const edits: Reducer<Edits> = (state = noEdits, action) => {
  const [last, ...earlier] = state.undoSteps;
  if (creators.form.reset.match(action)) return noEdits;
  if (last && creators.form.undo.match(action))
    return { order: applyPatch(state.order, last), undoSteps: earlier };
  if (endsStep(action)) return { ...state, typingIn: undefined };

  const order = editOrder(state.order, action);
  if (order === state.order) return state;

  const typingIn = creators.field.change.match(action) ? action.payload.path : undefined;
  const continues = last && typingIn !== undefined && typingIn === state.typingIn;
  const patch = patchBetween(order, continues ? applyPatch(state.order, last) : state.order);
  const kept = continues ? earlier : state.undoSteps;
  // Typing a letter and deleting it leaves nothing to undo.
  if (patch.length === 0) return { order, undoSteps: kept };
  return { order, undoSteps: [patch, ...kept], typingIn };
};
