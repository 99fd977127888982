import type { AnyPath, Path } from '@keytree/core';
import { expectTypeOf, test } from 'vitest';
import { get } from '../read/get';
import { toBracketPath, toDotPath } from './convert-path';

declare const index: number;
declare const text: string;
declare const either: 'a' | '0';

test('a literal path gives a literal', () => {
  expectTypeOf(toDotPath('lines[0].qty')).toEqualTypeOf<'lines.0.qty'>();
  expectTypeOf(toDotPath(['a.b', 0])).toEqualTypeOf<'a\\.b.0'>();
  expectTypeOf(toBracketPath('lines.0.qty')).toEqualTypeOf<'lines[0].qty'>();
  expectTypeOf(toBracketPath(['0', 1, '007'])).toEqualTypeOf<'[0][1].007'>();
  expectTypeOf(get({ l: [{ n: 1 }] }, toBracketPath('l.0.n'))).toEqualTypeOf<number | undefined>();
});

test('a number that is not known is an index', () => {
  expectTypeOf(toDotPath(`l[${index}].n`)).toEqualTypeOf<`l.${number}.n`>();
  expectTypeOf(toBracketPath(`l.${index}.n`)).toEqualTypeOf<`l[${number}].n`>();
  expectTypeOf(toBracketPath(['l', index])).toEqualTypeOf<`l[${number}]`>();
});

test('each member of a union is converted', () => {
  expectTypeOf(toDotPath(['l', either])).toEqualTypeOf<'l.a' | 'l.0'>();
  expectTypeOf(toBracketPath(['l', either])).toEqualTypeOf<'l.a' | 'l[0]'>();
  expectTypeOf(toBracketPath(`l.${either}`)).toEqualTypeOf<'l.a' | 'l[0]'>();
});

test('what is only known at run time is a string', () => {
  expectTypeOf([text].map(toDotPath)).toEqualTypeOf<string[]>();
  expectTypeOf(toDotPath(text as AnyPath)).toEqualTypeOf<string>();
  expectTypeOf(toDotPath(JSON.parse(text))).toEqualTypeOf<string>();
  expectTypeOf(toDotPath(text as string & { brand: 1 })).toEqualTypeOf<string>();
  expectTypeOf(toDotPath(['prices', text])).toEqualTypeOf<`prices.${string}`>();
  expectTypeOf(toBracketPath(['prices', text])).toEqualTypeOf<string>();
  expectTypeOf(toBracketPath(text.split('/'))).toEqualTypeOf<string>();
  const inGenericCode = <TRoot>(path: Path<TRoot>): string[] => [
    toDotPath(path),
    toBracketPath(path),
  ];
  inGenericCode<{ a: 1 }>('a');
});
