// @vitest-environment jsdom
import { generateCreatorTree, requestReducer, requestThunk, treeReducer } from '@keytree/redux';
import { act, createElement, StrictMode, useReducer } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, it, onTestFinished } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const types = { request: 'ASK', success: 'GOT', failure: 'LOST' };

/** Mounts a component that shows its state. Strict mode calls the reducer twice for each action. */
async function mount(reducer, show) {
  const container = document.createElement('div');
  const view = { text: () => container.textContent };
  function Component() {
    const [state, dispatch] = useReducer(reducer, reducer(undefined, { type: 'INIT' }));
    view.dispatch = dispatch;
    return show(state);
  }
  const root = createRoot(container);
  await act(() => root.render(createElement(StrictMode, null, createElement(Component))));
  onTestFinished(() => act(() => root.unmount()));
  return view;
}

it('renders the latest request, and the last data while it is out', async () => {
  const answers = {};
  const search = requestThunk(types, (text) => new Promise((resolve) => (answers[text] = resolve)));
  const view = await mount(requestReducer(search), ({ status, data = '-' }) => `${status} ${data}`);
  const ask = (text) => void search(text)(view.dispatch);

  const shown = [view.text()];
  for (const step of [
    () => ask('a'),
    () => answers.a('A'),
    () => ['b', 'c'].forEach(ask),
    () => answers.c('C'),
    () => answers.b('B'),
  ]) {
    await act(async () => step());
    shown.push(view.text());
  }
  expect(shown).toEqual([
    'idle -',
    'pending -',
    'success A',
    'pending A',
    'success C',
    'success C',
  ]);
});

it('renders through a handler at a branch, a thunk and otherwise', async () => {
  const creators = generateCreatorTree({ TEXT: { TYPE: null, PASTE: null } });
  const save = requestThunk(types, (_, { getState }) => getState(), { withStore: true });
  const reducer = treeReducer(
    '',
    { ...creators, save },
    {
      text: () => 'edited',
      save: {
        request: () => 'saving',
        success: (_, action) => `saved ${action.payload}`,
        failure: () => 'failed',
      },
    },
    { exhaustive: true, otherwise: (_, action) => action.type },
  );
  const view = await mount(reducer, (state) => state);

  await act(() => view.dispatch(creators.text.paste()));
  expect(view.text()).toBe('edited');
  await act(() => save()(view.dispatch, () => 'draft'));
  expect(view.text()).toBe('saved draft');
  await act(() => view.dispatch({ type: 'OTHER' }));
  expect(view.text()).toBe('OTHER');
});
