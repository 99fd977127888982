import { expect, test } from 'vitest';
import { rewriteLinks } from './rewrite-links';

const hosted = {
  pageOf: (path) => `https://example.com/page/${path}`,
  contentOf: (path) => `https://example.com/raw/${path}`,
};
const pack = (text, repository) => rewriteLinks({ file: 'packages/a/README.md', text }, repository);

test.each([
  [
    'See [the\nlimits](../../docs/paths.md#limits), and [`b`](../b).',
    'See [the\nlimits](https://example.com/page/docs/paths.md#limits), and [`b`](https://example.com/page/packages/b).',
    'See the\nlimits (`docs/paths.md` in the repository), and `b` (`packages/b` in the repository).',
  ],
  [
    '| [top](/read%20me.md "Title") |',
    '| [top](https://example.com/page/read%20me.md) |',
    '| top (`read me.md` in the repository) |',
  ],
  [
    '[![chart](c.svg)](c.md)',
    '[![chart](https://example.com/raw/packages/a/c.svg)](https://example.com/page/packages/a/c.md)',
    'chart (`packages/a/c.svg` in the repository) (`packages/a/c.md` in the repository)',
  ],
])('rewrites %j', (text, whenHosted, otherwise) => {
  expect(pack(text, hosted)).toBe(whenHosted);
  expect(pack(text, undefined)).toBe(otherwise);
});

test('leaves headings of the same page, other sites and code alone', () => {
  const text = '[a](#options) [b](https://example.com/b) `[c](c.md)`\n\n```js\nlist[0](d);\n```\n';
  expect(pack(text, hosted)).toBe(text);
  expect(pack(text, undefined)).toBe(text);
});

test('throws on a link that is defined apart from its text', () => {
  expect(() => pack('[a]\n\n[a]: a.md', hosted)).toThrow('write the link to "a.md" inline');
});
