import { expect, it } from 'vitest';
import { identityCreator } from '..';

it('takes its first argument, itself, as the payload', () => {
  const payload = () => 'not called';
  expect(identityCreator('SET')(payload, 'more')).toStrictEqual({ type: 'SET', payload });
});

it('has a payload key even when the payload is undefined', () => {
  expect(identityCreator('SET')()).toStrictEqual({ type: 'SET', payload: undefined });
});
