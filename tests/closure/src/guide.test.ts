import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { JSDOM } from 'jsdom';
import { expect, test, vi } from 'vitest';
import { blocksOf, follow } from './manual';

test('the guide leads to a checked build that works', { timeout: 600_000 }, async () => {
  const folder = resolve('dist/guide');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const printed = [];
  const shown = [];
  for (const block of blocksOf('closure.md', 'From an empty folder to a checked build')) {
    if (block.language === 'text') shown.push(block.code);
    else printed.push(await follow(block, folder));
  }
  expect(shown).toHaveLength(1);
  expect(printed.filter(Boolean)).toEqual([expect.stringContaining(shown[0])]);

  const { window } = new JSDOM('<div id="root"></div>', { runScripts: 'outside-only' });
  window.eval(readFileSync(resolve(folder, 'dist/app.js'), 'utf8'));
  await vi.waitFor(() => expect(window.document.body.textContent).toBe('Inbox: 4'), 20_000);
  window.close();
});
