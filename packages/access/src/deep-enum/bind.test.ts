import { expect, test } from 'vitest';
import { createDeepGet, createDeepSet, createGet, createSet } from '../index';

test('getters read the object as it is now', () => {
  const root = { a: { b: 1 } };
  const [read, readB] = [createGet(root), createDeepGet(root, 'a.b')];
  root.a = { b: 2 };
  expect([read('a.b'), readB()]).toEqual([2, 2]);
});

test.each([[undefined], [{}], [{ isMutable: false }]])(
  'with %j, setters copy the bound object each time',
  (options) => {
    const root = { n: 1 };
    const increase = (n) => n + 1;
    const write = createSet(root, options);
    const writeN = createDeepSet(root, 'n', options);
    expect([write('n', increase), write('n', increase), writeN(5), root]).toEqual([
      { n: 2 },
      { n: 2 },
      { n: 5 },
      { n: 1 },
    ]);
  },
);

test('with isMutable, setters change it', () => {
  const root = { a: 1, b: 1 };
  expect(createSet(root, { isMutable: true })('a', 2)).toBe(root);
  expect(createDeepSet(root, 'b', { isMutable: true })(3)).toBe(root);
  expect(root).toEqual({ a: 2, b: 3 });
});
