import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { expect } from 'vitest';
import { compile } from '../compile';
import { transform } from '../transform';
import type { CompileOptions, Source, TransformOptions } from '../types';
import { useScratch } from './run';

/** The text of each file, by its path. The first is the entry. */
type Files = Record<string, string>;

interface Programs {
  sourcesIn(files: Files): { directory: string; sources: Source[] };
  /** Compiles a program, and gives what the output prints. */
  printed(files: Files, options?: Partial<CompileOptions>): Promise<string>;
  errorsFor(files: Files, options?: TransformOptions): string[];
}

/** Helpers for tests of whole programs on the disk, with their packages. */
export function usePrograms(): Programs {
  const write = useScratch();

  const sourcesIn: Programs['sourcesIn'] = (files) => {
    const directory = write({ 'package.json': '{ "type": "module" }', ...files });
    const [name, code] = Object.entries(files)[0] as [string, string];
    return { directory, sources: [{ path: join(directory, name), code }] };
  };

  return {
    sourcesIn,
    async printed(files, options) {
      const { directory, sources } = sourcesIn(files);
      const { code, diagnostics } = await compile({ sources, ...options });
      expect(diagnostics).toEqual([]);
      writeFileSync(join(directory, 'out.js'), code ?? '');
      const run = { cwd: directory, encoding: 'utf8' } as const;
      return execFileSync(process.execPath, ['out.js'], run).trim();
    },
    errorsFor: (files, options) =>
      transform(sourcesIn(files).sources, options).diagnostics.map(({ message }) => message),
  };
}
