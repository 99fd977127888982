import { cpSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf, follow } from './manual';
import { bundle, play } from './play';

const STEPS = [
  ['click', '"Inner"'],
  ['click', '"Airport"'],
];

test(
  'the recipe compiles TypeScript, a path alias and CommonJS',
  { timeout: 600_000 },
  async () => {
    const expected = await play(await bundle(resolve('programs/typed/src/main.tsx')), STEPS);
    expect(expected.at(-1)).toMatchObject({ text: 'InnerOuterAirport£9.80', errors: [] });

    const folder = resolve('dist/typed');
    rmSync(folder, { recursive: true, force: true });
    cpSync('programs/typed', folder, { recursive: true });
    for (const block of blocksOf('closure-rollup.md', 'The recipe')) {
      expect(await follow(block, folder)).not.toMatch(/warning|\(!\)/i);
    }

    const out = resolve(folder, 'dist/app.js');
    expect(await play(await bundle(out), STEPS)).toEqual(expected);
    expect(readFileSync(out, 'utf8')).not.toMatch(/pencePerZone|priceOf/);
  },
);
