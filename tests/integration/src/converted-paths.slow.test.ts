import { toBracketPath, toDotPath } from '@keytree/access';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardKey } from '../../../config/arbitraries';
import { openInEditor } from './editor';

const json = JSON.stringify;

/** The compiler's complaints about results that it is told to expect. */
const disagreements = (claims) =>
  openInEditor(`
    import type { BracketPath, DotPath } from '@keytree/access';
    type Same<A, B> = [A, B] extends [B, A] ? true : [A, B];
    ${claims.map(([type, text], index) => `const check${index}: Same<${type}, ${json(text)}> = true;`).join('\n')}
  `).errors();

test('the comparison can fail', () => {
  expect(disagreements([[`DotPath<'a[0]'>`, 'a[0]']])).toHaveLength(1);
});

test('the types of toDotPath and toBracketPath are their results', () => {
  const digits = [
    '0',
    '10',
    '00',
    '0x1',
    '1e3',
    '-0',
    ' 1',
    '9007199254740993',
    `1${'0'.repeat(21)}`,
  ];
  const unit = fc.constantFrom(...'a0.[]\\"*', '..', '["', '"]', '[0]', '.1');
  const key = fc.oneof(awkwardKey, fc.constantFrom(...digits, 0, 7, -1, 1.5, 1e21));
  const paths = fc.sample(
    fc.oneof(fc.string({ unit, maxLength: 10 }), fc.array(key, { minLength: 1, maxLength: 4 })),
    1500,
  );
  const claims = paths.flatMap((path) => [
    [`DotPath<${json(path)}>`, toDotPath(path)],
    [`BracketPath<${json(path)}>`, toBracketPath(path)],
  ]);
  expect(disagreements(claims)).toEqual([]);
});
