import { expectTypeOf, test } from 'vitest';
import type { EscapeKey, ParsePath } from './grammar';

test('dots, brackets, quotes and escapes', () => {
  expectTypeOf<ParsePath<'list[0].b'>>().toEqualTypeOf<['list', '0', 'b']>();
  expectTypeOf<ParsePath<`a["b.c"]['d]'][e]`>>().toEqualTypeOf<['a', 'b.c', 'd]', 'e']>();
  expectTypeOf<ParsePath<'a\\.b.c\\\\.d'>>().toEqualTypeOf<['a.b', 'c\\', 'd']>();
  expectTypeOf<ParsePath<'tags[].a['>>().toEqualTypeOf<['tags[]', 'a[']>();
  expectTypeOf<ParsePath<'a..b'>>().toEqualTypeOf<['a', '', 'b']>();
  expectTypeOf<ParsePath<''>>().toEqualTypeOf<['']>();
});

test('a template keeps its holes', () => {
  expectTypeOf<ParsePath<`rows[${number}].id`>>().toEqualTypeOf<['rows', `${number}`, 'id']>();
  expectTypeOf<ParsePath<`byId[${string}].id`>>().toEqualTypeOf<['byId', string, 'id']>();
});

test('EscapeKey', () => {
  expectTypeOf<EscapeKey<'a.b[c]\\' | 'plain' | 7 | 1.5>>().toEqualTypeOf<
    'a\\.b\\[c]\\\\' | 'plain' | '7' | '1\\.5'
  >();
  expectTypeOf<EscapeKey<string>>().toEqualTypeOf<string>();
  expectTypeOf<EscapeKey<number>>().toEqualTypeOf<`${number}`>();
});
