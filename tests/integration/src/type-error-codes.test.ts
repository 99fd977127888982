// People search for an error by its code, so each code on the page of compile errors must be real.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from './redux/compile';

const page = readFileSync(new URL('../../../docs/type-errors.md', import.meta.url), 'utf8');
const SECTION = /^## (.+)\n\n```ts.*\n([^]+?)```/gm;
const sections = Array.from(page.matchAll(SECTION), (match) => match.slice(1));

const errorsOf = (code) =>
  compile(code.replace('// @ts-expect-error', ''), true).errors.map((error) =>
    error.replace(/^.*?error /, ''),
  );

// A heading is the error, with `…` for what it leaves out, and then the cause in parentheses.
test.each(sections)('%s', (heading, code) => {
  const quoted = heading.replace(/ \(.+\)$/, '').replace(/ … ?/g, '.*');
  expect(quoted).toMatch(/^TS\d+: \w/);
  expect(errorsOf(code)).toEqual([expect.stringMatching(new RegExp(`^${quoted}`))]);
});

test.each([
  [
    'TS2769: No overload matches this call',
    `import { get } from '@keytree/access';
    const read = <TRow extends { city: string }>(row: TRow) => get(row, 'town');`,
  ],
  ['TS2322', `import { pick } from '@keytree/access'; pick({ id: 7 }, ['unlike']);`],
  [
    'TS2353',
    `import { generateCreatorTree, treeReducer } from '@keytree/redux';
    treeReducer(0, generateCreatorTree({ clear: null }), { unlike: () => 0 });`,
  ],
])('%s, which the page names in its text', (start, code) => {
  expect(page).toContain(start);
  expect(errorsOf(code)).toEqual([expect.stringMatching(new RegExp(`^${start}`))]);
});
