import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { blocksOf, follow, install } from './manual';
import { bundle, play } from './play';

const STEPS = [
  ['click', '"Inner"'],
  ['click', '"Airport"'],
];

/** A copy of the program outside the workspace, with its own packages and none of the recipe's. */
function copyOfProgram() {
  const parent = mkdtempSync(join(tmpdir(), 'keytree-rollup-'));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  // These go one level up, where npm does not remove them.
  mkdirSync(join(parent, 'node_modules'));
  for (const name of ['@types', 'classnames', 'react', 'react-dom']) {
    symlinkSync(resolve('node_modules', name), join(parent, 'node_modules', name), 'junction');
  }
  const folder = join(parent, 'app');
  cpSync('programs/typed', folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  return folder;
}

test(
  'the recipe installs its tools, and compiles TypeScript, a path alias, CommonJS, JSX in .js and CSS',
  { timeout: 600_000 },
  async () => {
    const expected = await play(await bundle(resolve('programs/typed/src/main.tsx')), STEPS);
    expect(expected.at(-1)).toMatchObject({ text: 'InnerOuterAirport2 tickets£9.80', errors: [] });

    const folder = copyOfProgram();
    for (const block of blocksOf('closure-rollup.md', 'The recipe')) {
      await install(block, folder);
      expect(await follow(block, folder)).not.toMatch(/warning|\(!\)/i);
    }

    const out = join(folder, 'dist/app.js');
    expect(await play(await bundle(out), STEPS)).toEqual(expected);
    expect(readFileSync(out, 'utf8')).toContain('"../src/parts/receipt.css"');
    expect(readFileSync(out, 'utf8')).not.toMatch(/pencePerZone|priceOf/);
  },
);
