import { expectTypeOf, test } from 'vitest';
import { parseForm } from './parse-form';

test('the result is for a validator to narrow', () => {
  expectTypeOf(parseForm([['a', 1]])).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(parseForm(new Map<string, string>())).toEqualTypeOf<Record<string, unknown>>();
});

test('the input and the options are checked', () => {
  parseForm([], { lists: ['tags', ['a.b']], records: ['qty'], repeats: 'last' } as const);
  // @ts-expect-error A body must be decoded first.
  parseForm('a=1');
  // @ts-expect-error An object is no list of entries.
  parseForm({ a: '1' });
  parseForm([], { repeats: 'first', blanks: 'omit' });
  // @ts-expect-error There is no such choice.
  parseForm([], { repeats: 'all' });
});
