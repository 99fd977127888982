import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { bundle, play, type Step } from './play';

const COMMAND = join(
  createRequire(import.meta.url).resolve('@keytree/closure/package.json'),
  '../bin/keytree-closure.js',
);

interface Program {
  /** The file to compile, in `programs/`. */
  readonly entry: string;
  /** Uncompiled code that imports the entry. Without it, the entry is the whole page. */
  readonly page?: string;
  readonly options?: readonly string[];
  /** What the server answers, by URL. */
  readonly responses?: Readonly<Record<string, unknown>>;
  readonly steps: readonly Step[];
  /** Text that the page has after the last step. */
  readonly endsWith: string;
  /** Properties of the source that the output must not have, to show that renaming was on. */
  readonly renames?: readonly string[];
  /** The largest size that the output may have, as a multiple of esbuild's. */
  readonly mostOfEsbuild?: number;
}

/** Compiles a program with the command, and takes its source and its output through the same steps. */
export function testProgram(title: string, program: Program): void {
  const { options = [], steps, responses, endsWith, renames = [], mostOfEsbuild } = program;
  const entry = resolve('programs', program.entry);
  const page = resolve('programs', program.page ?? program.entry);
  const out = resolve('dist', `${title.replace(/\W+/g, '-')}.js`);

  test(title, { timeout: 600_000 }, async () => {
    const expected = await play(await bundle(page), steps, responses);
    expect(expected.at(-1)?.errors).toEqual([]);
    expect(expected.at(-1)?.text).toContain(endsWith);
    steps.forEach((step, index) => {
      expect(expected[index + 1], `${step.join(' ')} does nothing`).not.toEqual(expected[index]);
    });

    const args = [COMMAND, entry, '--out', out, ...options];
    const { stderr } = await promisify(execFile)(process.execPath, args);
    expect(stderr).toBe('');
    const actual = await play(await bundle(page, [entry, out]), steps, responses);
    expected.forEach((snapshot, index) => {
      expect(actual[index], steps[index - 1]?.join(' ') ?? 'at the start').toEqual(snapshot);
    });
    const code = readFileSync(out, 'utf8');
    expect(renames.filter((name) => code.includes(name))).toEqual([]);
    if (mostOfEsbuild === undefined) return;
    const rival = await minify(entry);
    expect(code.length / rival.length).toBeLessThan(mostOfEsbuild);
    expect(gzipSync(code).length / gzipSync(rival).length).toBeLessThan(mostOfEsbuild);
  });
}

async function minify(entry: string): Promise<string> {
  const options = { bundle: true, minify: true, format: 'esm', write: false } as const;
  const { outputFiles } = await build({
    ...options,
    entryPoints: [entry],
    external: ['react', 'react-dom'],
  });
  return outputFiles[0]?.text ?? '';
}
