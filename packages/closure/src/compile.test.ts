import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { compile } from './compile';

// Without the browser's externs the compiler starts in a fifth of the time.
const flags = ['--env=CUSTOM'];
const code = `const clicks = [];
  for (let i = 1; i <= 3; i++) {
    const page = { pageNumber: i };
    clicks.push(() => select(page.pageNumber));
  }
  clicks[0]();`;
const sources = [{ path: 'pager.js', code }];

test('a program compiles, and does what its source does', async () => {
  const result = await compile({ sources, flags, globals: ['select'] });
  expect(result.diagnostics).toEqual([]);
  expect(result.code).not.toContain('pageNumber');
  const selected = [];
  runInNewContext(result.code, { select: (page) => selected.push(page) });
  expect(selected).toEqual([1]);
});

test('the error for an unknown global names the option for it', async () => {
  const { diagnostics } = await compile({ sources, flags });
  expect(diagnostics).toMatchObject([
    {
      line: 4,
      key: 'JSC_UNDEFINED_VARIABLE',
      message: expect.stringContaining('--global select.'),
    },
  ]);
});
