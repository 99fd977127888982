import { readFileSync } from 'node:fs';
import { compile } from '@keytree/closure';
import { build } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { beforeAll, describe, expect, test, vi } from 'vitest';

const path = 'app/main.jsx';
const source = readFileSync(path, 'utf8');
const CLICKS = ['Aim higher', 'Add a book', 'Middlemarch', 'Unread'];
let compiled;

beforeAll(async () => {
  compiled = await compile({ sources: [{ path, code: source }] });
}, 120_000);

test('compiles with no warning, and renames what it may', () => {
  expect(compiled.diagnostics).toEqual([]);
  expect(compiled.code).not.toMatch(
    /pageCount|nickname|weeklyGoal|EVERY_BOOK|firstChoice|PropTypes/,
  );
});

/** Runs a program in a page, and gives its markup at the start and after each click. */
async function play(contents, alias) {
  const { outputFiles } = await build({
    stdin: {
      contents: `${contents};window.version = require('react').version`,
      loader: 'jsx',
      resolveDir: 'app',
    },
    bundle: true,
    alias,
    write: false,
    logLevel: 'error',
  });
  const errors = [];
  const virtualConsole = new VirtualConsole();
  for (const event of ['error', 'jsdomError']) virtualConsole.on(event, (it) => errors.push(it));
  const { window } = new JSDOM('<div id="root"></div>', {
    runScripts: 'outside-only',
    virtualConsole,
  });
  window.eval(outputFiles[0].text);

  const root = window.document.getElementById('root');
  const markups = [];
  for (const caption of [undefined, ...CLICKS]) {
    [...root.querySelectorAll('button')].find((it) => it.textContent === caption)?.click();
    await vi.waitFor(() => expect(root.innerHTML).not.toBe(markups.at(-1) ?? ''), 20_000);
    markups.push(root.innerHTML);
  }
  const result = { version: window.version, markups, text: root.textContent, errors };
  window.close();
  return result;
}

describe.each([
  ['18', { react: 'react-18', 'react-dom': 'react-dom-18' }],
  ['19', {}],
])('on React %s', (major, alias) => {
  test('renders the same markup as its source, click after click', async () => {
    const expected = await play(source, alias);
    expect(expected).toMatchObject({
      version: expect.stringMatching(`^${major}\\.`),
      text: 'Ada reads 3 a weekAim higherAdd a bookAllUnreadCandide\u00a0(100 pages)Last action: SHELF/TOGGLE_BOOK',
      errors: [],
    });
    expect(await play(compiled.code, alias)).toEqual(expected);
  });
});
