// The page of compile errors holds the expected text, so that it cannot go stale.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from './redux/compile';

const page = readFileSync(new URL('../../../docs/type-errors.md', import.meta.url), 'utf8');
const SECTION = /^## (.+)\n\n```ts.*\n([^]+?)```\n\n```text\n([^]+?)```/gm;
const sections = Array.from(page.matchAll(SECTION), (match) => match.slice(1));

test('the page has ten errors', () => {
  expect(sections).toHaveLength(10);
});

test.each(sections)('%s', (_, code, text) => {
  const { errors } = compile(code.replace('// @ts-expect-error', ''), true);
  expect(errors.map((error) => error.replace(/^.*?error TS\d+: /, ''))).toEqual([text]);
});
