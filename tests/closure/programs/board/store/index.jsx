import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux';
import seed from '../seed.json';

let nextId = 3;

export const addCard = (fields) => ({ type: 'ADD_CARD', card: { id: nextId++, ...fields } });
export const moveCard = (id, lane) => ({ type: 'MOVE_CARD', id, lane });
export const rename = (id, summary) => ({ type: 'RENAME', id, summary });
export const toggleUrgentOnly = () => ({ type: 'TOGGLE_URGENT_ONLY' });

const update = (cards, id, changes) =>
  cards.map((it) => (it.id === id ? { ...it, ...changes } : it));

const handlers = {
  ADD_CARD: (state, { card }) => [...state, { lane: 'backlog', ...card }],
  MOVE_CARD: (state, { id, lane }) => update(state, id, { lane }),
  RENAME: (state, { id, summary }) => update(state, id, { summary }),
};

function cards(state = seed.cards, action) {
  return action.type in handlers ? handlers[action.type](state, action) : state;
}

function view(state = { urgentOnly: false }, action) {
  switch (action.type) {
    case 'TOGGLE_URGENT_ONLY':
      return { ...state, urgentOnly: !state.urgentOnly };
    default:
      return state;
  }
}

const persist = (store) => (next) => (action) => {
  const result = next(action);
  localStorage.setItem('board', JSON.stringify(store.getState()));
  return result;
};

export const selectPointsByLane = (state) =>
  state.cards.reduce(
    (totals, card) => ({ ...totals, [card.lane]: totals[card.lane] + card.storyPoints }),
    { backlog: 0, inProgress: 0, shipped: 0 },
  );

export default function configureStore(preloadedState) {
  return createStore(combineReducers({ cards, view }), preloadedState, applyMiddleware(persist));
}
