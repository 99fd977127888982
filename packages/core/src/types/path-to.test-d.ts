import { expectTypeOf, test } from 'vitest';
import type { PathTo, ValidPathTo } from './path-to';

interface Shape {
  kind: 'circle';
  name: string;
  size: number;
  note?: string;
  style: { fill: string; width: number; line: 'solid' | 'dashed' };
  tags: string[];
}

test('PathTo chooses by what a path reads as', () => {
  expectTypeOf<PathTo<Shape, string>>().toEqualTypeOf<
    'kind' | 'name' | 'style.fill' | 'style.line'
  >();
  expectTypeOf<PathTo<Shape, Date>>().toBeNever();
});

test('a write is checked against the declared type, so no literal widens', () => {
  expectTypeOf<PathTo<Shape, string, string>>().toEqualTypeOf<'name' | 'style.fill'>();
  expectTypeOf<PathTo<Shape, string | undefined, string>>().toEqualTypeOf<
    'name' | 'note' | 'style.fill' | `tags.${number}`
  >();
  expectTypeOf<PathTo<{ kind: 'circle' }, string, string>>().toBeNever();
  expectTypeOf<ValidPathTo<{ kind: 'circle' }, 'kind', string, string>>().toEqualTypeOf<{
    pathReadsAs: 'circle';
    mustReadAs: string;
    mustTake: string;
  }>();
  expectTypeOf<ValidPathTo<Shape, 'kind', string, 'circle'>>().toEqualTypeOf<'kind'>();
  expectTypeOf<ValidPathTo<Shape, 'tags.length', number>>().toEqualTypeOf<'tags.length'>();
  expectTypeOf<'tags.length'>().not.toExtend<ValidPathTo<Shape, 'tags.length', number, number>>();
});

test('ValidPathTo offers the paths that fit beside a wrong one', () => {
  expectTypeOf<ValidPathTo<Shape, 'style.fill', number>>().toEqualTypeOf<'style.width'>();
  expectTypeOf<ValidPathTo<Shape, 'stlye.width', number>>().toEqualTypeOf<
    'size' | 'style.…' | 'tags.…'
  >();
  expectTypeOf<'style.…'>().not.toExtend<ValidPathTo<Shape, 'style.…', number>>();
  expectTypeOf<'style["fill"]'>().not.toExtend<ValidPathTo<Shape, 'style["fill"]', number>>();
  expectTypeOf<ValidPathTo<Shape, 'typo', undefined>>().toEqualTypeOf<'style.…' | 'tags.…'>();
});
