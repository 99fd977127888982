import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkLinks } from './links';
import { formatProblem } from './problem';
import { inScratchFolder } from './workspace';

const check = (...lines) =>
  inScratchFolder((root) => {
    const page = { file: 'docs/page.md', text: ['# Top', ...lines].join('\n\n') };
    mkdirSync(join(root, 'docs'));
    writeFileSync(join(root, page.file), page.text);
    writeFileSync(join(root, 'read me.md'), '# The `get(path)` call');
    return checkLinks([page], root).map(formatProblem);
  });

test('accepts links that resolve, and leaves other sites and code alone', async () => {
  const links = ['#top', '../read%20me.md#the-getpath-call', '/docs', 'https://example.com/gone'];
  expect(await check(...links.map((url) => `[a](${url})`), '`[a](gone.md)`')).toEqual([]);
});

test('rejects links, images and definitions that lead nowhere', async () => {
  expect(await check('[a](gone.md)', '![a](gone.png)', '[a]: page.md#gone')).toEqual([
    'docs/page.md:3: The link "gone.md" names no file.',
    'docs/page.md:5: The link "gone.png" names no file.',
    'docs/page.md:7: The link "page.md#gone" names no heading.',
  ]);
});
