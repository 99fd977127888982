import { describe, expect, it } from 'vitest';
import { addMeta, constantCreator, generateCreator, withMeta } from '..';

describe('addMeta', () => {
  it('lays the meta over the old one, one level deep, in a copy', () => {
    const action = Object.freeze({
      type: 'GO',
      payload: 1,
      meta: Object.freeze({ kept: 1, retry: { left: 2 } }),
    });
    expect(addMeta({ retry: { wait: 3 } }, action)).toStrictEqual({
      type: 'GO',
      payload: 1,
      meta: { kept: 1, retry: { wait: 3 } },
    });
  });

  it.each([[{ type: 'GO' }], [{ type: 'GO', meta: null }]])('starts a meta for %o', (action) => {
    expect(addMeta({ a: 1 }, action)).toStrictEqual({ type: 'GO', meta: { a: 1 } });
  });

  it('copies __proto__ as an own key', () => {
    const { meta } = addMeta(JSON.parse('{"__proto__":{"a":1}}'), { type: 'GO' });
    expect(Object.keys(meta)).toEqual(['__proto__']);
    expect(meta.a).toBeUndefined();
  });

  it.each([
    ['text', { type: 'GO' }, 'the meta must be a plain object.'],
    [{}, () => {}, 'the action must be a plain object.'],
    [
      {},
      { type: 'GO', meta: 'old' },
      "the action's own meta would be lost. Make it a plain object.",
    ],
  ])('throws for the meta %o on %o', (meta, action, message) => {
    expect(() => addMeta(meta, action)).toThrow(new TypeError(`addMeta: ${message}`));
  });
});

describe('withMeta', () => {
  it('hands over every argument, and leaves the creator as it was', () => {
    const add = generateCreator('ADD', (a, b) => a + b, { kept: true });
    const logged = withMeta((...args) => ({ args }), add);
    expect(logged(1, 2)).toStrictEqual({
      type: 'ADD',
      payload: 3,
      meta: { kept: true, args: [1, 2] },
    });
    expect(add(1, 2).meta).toStrictEqual({ kept: true });
  });

  it('wraps a bare function, and lets the outer meta win', () => {
    const inner = withMeta(
      () => ({ a: 1, b: 1 }),
      () => ({ type: 'GO' }),
    );
    expect(withMeta(() => ({ b: 2 }), inner)()).toStrictEqual({ type: 'GO', meta: { a: 1, b: 2 } });
  });

  it('reports faults under its own name', () => {
    const go = constantCreator('GO');
    expect(() => withMeta({}, go)).toThrow('withMeta: getMeta must be a function.');
    expect(() => withMeta(() => ({}), 'GO')).toThrow('withMeta: the creator must be a function.');
    expect(withMeta(() => 1, go)).toThrow('withMeta: the meta must be a plain object.');
  });
});
