import { expect, test } from 'vitest';
import { runProcess } from '../processes';

test('a million distinct paths, long ones included, never hold on to a megabyte', () => {
  const growth = runProcess('cache-process');
  expect(growth).toHaveLength(4);
  expect(Math.max(...growth)).toBeLessThan(1_000_000);
});
