import { describe, expect, it } from 'vitest';
import { constantCreator, generateCreator } from '..';

describe('generateCreator', () => {
  it('hands every argument to both functions', () => {
    const add = generateCreator(
      'ADD',
      (a, b) => a + b,
      (...args) => ({ args }),
    );
    expect(add(1, 2)).toStrictEqual({ type: 'ADD', payload: 3, meta: { args: [1, 2] } });
  });

  it.each([[0], [''], [false], [NaN], [{ a: 1 }], [[1]]])('uses %o as it is', (value) => {
    expect(generateCreator('GO', value, value)('ignored')).toStrictEqual({
      type: 'GO',
      payload: value,
      meta: value,
    });
  });

  it.each([[null], [undefined]])('leaves the key out for %o', (nothing) => {
    expect(generateCreator('GO', nothing, nothing)(1)).toStrictEqual({ type: 'GO' });
    expect(generateCreator('GO', nothing, 1)()).toStrictEqual({ type: 'GO', meta: 1 });
  });

  it.each([[null], [undefined], [new Error('no')]])('keeps %o from a function', (payload) => {
    expect(generateCreator('GO', () => payload)()).toStrictEqual({ type: 'GO', payload });
  });
});

describe('constantCreator', () => {
  it('ignores its arguments, so it can handle an event', () => {
    expect(constantCreator('GO')({ target: 'button' })).toStrictEqual({ type: 'GO' });
  });
});
