import { expect, it, vi } from 'vitest';
import { bindCreatorTree, generateCreatorTree } from '..';

const creators = generateCreatorTree({ top: null, group: { inner: (a, b) => a + b } });

it('dispatches from every depth, and returns what dispatch returns', () => {
  const dispatch = vi.fn(() => 'sent');
  const { top, group } = bindCreatorTree(creators, dispatch);
  expect([top(), group.inner(1, 2)]).toEqual(['sent', 'sent']);
  expect(dispatch.mock.calls).toStrictEqual([
    [{ type: 'top' }],
    [{ type: 'group/inner', payload: 3 }],
  ]);
});

it('dispatches nothing by binding, and leaves the creators unbound', () => {
  const dispatch = vi.fn();
  bindCreatorTree(creators, dispatch);
  creators.top();
  expect(dispatch).not.toHaveBeenCalled();
});

it('throws for a store in place of dispatch, and a leaf that is no function', () => {
  expect(() => bindCreatorTree(creators, { dispatch() {} })).toThrow(
    new TypeError('bindCreatorTree: dispatch must be a function.'),
  );
  expect(() => bindCreatorTree({ TOP: 'TOP' }, () => {})).toThrow(
    /^bindCreatorTree: "TOP" must be/,
  );
});
