import { expect, it } from 'vitest';
import { errorCreator } from '..';

const failed = errorCreator('FAILED');

it.each([[new Error('no')], ['no'], [0], [false], [null]])('holds %o as the error', (error) => {
  expect(failed(error)).toStrictEqual({ type: 'FAILED', error });
});

it('holds true when given nothing', () => {
  expect(failed()).toStrictEqual({ type: 'FAILED', error: true });
  expect(failed(undefined)).toStrictEqual({ type: 'FAILED', error: true });
});
