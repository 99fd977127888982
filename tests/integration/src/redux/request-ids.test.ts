// @vitest-environment jsdom
import { requestReducer, requestThunk } from '@keytree/redux';
import { configureStore } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { act, createElement, StrictMode, useReducer } from 'react';
import { createRoot } from 'react-dom/client';
import { applyMiddleware, legacy_createStore as createStore } from 'redux';
import { thunk } from 'redux-thunk';
import { describe, expect, it } from 'vitest';
import { expectQuietConsole } from './quiet-console';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const types = { request: 'ASK', success: 'GOT', failure: 'LOST' };
const viaJson = (value) => JSON.parse(JSON.stringify(value));

/** Each starts a store with a reducer, and tells `log` of every action. */
const stores = {
  Redux: (reducer, log) => createStore(reducer, applyMiddleware(thunk, logger(log))),
  'Redux Toolkit': (reducer, log) => {
    // A busy machine would otherwise make the checks complain of their own speed.
    const patient = { warnAfter: Infinity };
    return configureStore({
      reducer,
      middleware: (defaults) =>
        defaults({ immutableCheck: patient, serializableCheck: patient }).concat(logger(log)),
    });
  },
  useReducer: (reducer, log) => {
    let state, send;
    function Component() {
      [state, send] = useReducer(reducer, reducer(undefined, { type: 'INIT' }));
      return null;
    }
    const root = createRoot(document.createElement('div'));
    act(() => root.render(createElement(StrictMode, null, createElement(Component))));
    const dispatchAction = logger(log)()(send);
    return {
      getState: () => state,
      dispatch: (action) =>
        (typeof action === 'function' ? action : (to) => to(action))(dispatchAction),
    };
  },
};

const logger = (log) => () => (next) => (action) => {
  log(action);
  return next(action);
};

// So few arguments that most requests have an equal one.
const anyArg = fc.constantFrom(undefined, 1, { page: 1 });
const anyStep = fc.oneof(
  { weight: 3, arbitrary: fc.record({ start: anyArg }) },
  { weight: 3, arbitrary: fc.record({ settle: fc.nat(5), fails: fc.boolean() }) },
  { weight: 1, arbitrary: fc.constant({ reset: true }) },
);

/** Takes the steps, and then ends what is still out. After each, the state must be the model's. */
async function play(makeStore, options, steps) {
  const out = [];
  const run = () => new Promise((resolve, reject) => out.push({ resolve, reject }));
  const load = requestThunk(types, run, { ...options, toError: (status) => ({ status }) });
  const track = requestReducer(load);
  const reducer = (state, action) => track(action.type === 'RESET' ? undefined : state, action);
  const log = [];
  const store = makeStore(reducer, (action) => log.push(action));
  let model = { status: 'idle' };
  let latest;

  async function take(step, number) {
    if (step.reset) {
      store.dispatch({ type: 'RESET' });
      [model, latest] = [{ status: 'idle' }, undefined];
    } else if ('start' in step) {
      const done = store.dispatch(load(step.start));
      latest = Object.assign(out.at(-1), { done });
      model = { status: 'pending', arg: step.start, data: model.data };
    } else if (out.length > 0) {
      const [request] = out.splice(step.settle % out.length, 1);
      request[step.fails ? 'reject' : 'resolve'](number);
      await request.done;
      if (request !== latest) return;
      const outcome =
        step.fails ?
          { status: 'failure', error: { status: number } }
        : { status: 'success', data: number };
      model = { ...model, ...outcome };
    }
  }

  const ending = steps.filter((step) => 'start' in step).map(() => ({ settle: 1 }));
  for (const [number, step] of [...steps, ...ending].entries()) {
    await act(() => take(step, number));
    const state = store.getState();
    expect({ ...state, requestId: undefined }).toEqual(model);
    const replayed = viaJson(log).reduce(reducer, reducer(undefined, { type: 'INIT' }));
    expect(viaJson(replayed)).toEqual(viaJson(state));
  }
}

expectQuietConsole();

describe.each(Object.entries(stores))('with %s', (_, makeStore) => {
  it('the state always shows the latest request, live and replayed from JSON', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(anyStep, { maxLength: 16, size: 'max' }), (steps) =>
        play(makeStore, { requestIds: true }, steps),
      ),
    );
  });

  const start = { start: undefined };
  it.each([
    [
      'an answer from before a sign-out',
      [start, { reset: true }, start, { settle: 1 }, { settle: 0 }],
    ],
    ['the abort of a request that was tried again', [start, start, { settle: 0, fails: true }]],
  ])('%s is ignored only with requestIds', async (_name, steps) => {
    await play(makeStore, { requestIds: true }, steps);
    await expect(play(makeStore, {}, steps)).rejects.toThrow('to deeply equal');
  });
});
