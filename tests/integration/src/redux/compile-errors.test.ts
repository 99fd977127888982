import { expect, it } from 'vitest';
import { compile } from './compile';

// A type test shows that a call fails to compile. These show that the error says why.
const cases = [
  [
    `treeReducer(0, creators, { cart: { addItem: keep } }, { exhaustive: true })`,
    "Property 'clear' is missing",
  ],
  [
    `treeReducer(0, creators, { cart: { addItem: (n, action) => n + action.payload } }, { exhaustive: true, otherwise: (n) => n })`,
    "Property 'clear' is missing",
  ],
  [
    `treeReducer(0, { ...creators, load }, { load: keep }, { exhaustive: true })`,
    "Property 'cart' is missing",
  ],
  [
    `treeReducer(0, { load }, { load: { request: keep } }, { exhaustive: true })`,
    ': success, failure',
  ],
  [`treeReducer(0, creators, {}, { exhastive: true })`, "Did you mean to write 'exhaustive'?"],
  [`switchReducer(0, {}, { otherwize: keep })`, "Did you mean to write 'otherwise'?"],
  [`requestThunk(types, () => 1, { withstore: true })`, "Did you mean to write 'withStore'?"],
  [`withMeta(() => ({}), load)`, "not assignable to type 'NotAFunction'"],
];

const prelude = [
  `import { generateCreatorTree, requestThunk, switchReducer, treeReducer, withMeta } from '@keytree/redux';`,
  `const creators = generateCreatorTree({ CART: { ADD_ITEM: (count: number) => count, CLEAR: null } });`,
  `const types = { request: 'ASK', success: 'GOT', failure: 'LOST' } as const;`,
  `const load = requestThunk(types, (id: number) => id);`,
  `const keep = (state: number) => state;`,
];
const lines = [...prelude, ...cases.map(([call]) => call)];
const { errors } = compile(lines.join('\n'));

it.each(cases)('%s says "%s"', (call, words) => {
  const place = `consumer.ts(${lines.indexOf(call) + 1},`;
  expect(errors.filter((error) => error.includes(place))).toEqual([expect.stringContaining(words)]);
});
