import assert from 'node:assert/strict';
import { range } from '../data';
import { reduceByHand } from './fifty-cases';
import { defineJob, FLOOR, keep, OURS } from './job';

type Reducer = (state: number | undefined, action: { type: string }) => number;

const cases = Object.fromEntries(
  range(50).map((step) => [`counter/add${step}`, (state: number) => state + step]),
);

export const switchReducer = defineJob<Reducer>({
  contenders: {
    [OURS]: async () => (await import('@keytree/redux')).switchReducer(0, cases),
    [FLOOR]: async () => reduceByHand,
    '@reduxjs/toolkit': async () =>
      (await import('@reduxjs/toolkit')).createReducer(0, (builder) => {
        for (const [type, reduce] of Object.entries(cases)) builder.addCase(type, reduce);
      }),
    'redux-actions': async () => (await import('redux-actions')).handleActions(cases, 0),
  },
  workloads: {
    '50 types': {
      setUp(reduce) {
        // Every case in turn, and ten actions that are meant for another reducer.
        const types = [...Object.keys(cases), ...Array<string>(10).fill('other/action')];
        const actions = range(40).flatMap(() => types.map((type) => ({ type })));
        const reduceAll = (): number => {
          let state = 0;
          for (const action of actions) state = reduce(state, action);
          return state;
        };
        return {
          calls: actions.length,
          check: () => assert.equal(reduceAll(), 40 * range(50).reduce((sum, step) => sum + step)),
          runBatch: () => keep(reduceAll()),
        };
      },
    },
  },
});
