import { expect, test } from 'vitest';
import { publishedRange, rangeAfterRelease } from './core-range';

test.each([
  ['workspace:^1.0.0', '1.4.0', 'workspace:^1.0.0'],
  ['workspace:^', '1.4.0', 'workspace:^1.4.0'],
  ['workspace:^1.2.0', '2.0.0', 'workspace:^2.0.0'],
  ['workspace:^10.0.0', '10.1.0', 'workspace:^10.0.0'],
])('%s, after core %s is released, is %s', (range, core, expected) => {
  expect(rangeAfterRelease(range, core)).toBe(expected);
});

test.each([
  ['workspace:^1.0.0', '^1.0.0'],
  ['workspace:^', '^1.4.0'],
])('%s is packed as %s beside core 1.4.0', (range, expected) => {
  expect(publishedRange(range, '1.4.0')).toBe(expected);
});
