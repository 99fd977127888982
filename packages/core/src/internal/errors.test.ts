import { expect, test } from 'vitest';
import { quotePath } from './errors';

test('a path in a message reads back as the same keys', () => {
  expect(quotePath(['a.b', 0, 'c['])).toBe('"a\\.b.0.c\\["');
  expect(quotePath('rows[0].id')).toBe('"rows[0].id"');
});

test('a long path keeps both of its ends', () => {
  const keys = ['first', ...Array(500).fill('middle'), 'last'];
  expect(quotePath(keys)).toMatch(/^"first\.middle.{38}….{39}middle\.last"$/);
  expect(quotePath('x'.repeat(100))).toBe(`"${'x'.repeat(100)}"`);
});
