import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import { afterAll } from 'vitest';

const require = createRequire(import.meta.url);

/** Runs an ES module that imports nothing but React's packages, and gives its exports. */
export function runModule(code: string, reactExtras: object = {}): Record<string, unknown> {
  const module = { exports: {} };
  const load = (name: string): unknown =>
    name === 'react' ? { ...(require(name) as object), ...reactExtras } : require(name);
  const script = transformSync(code, { format: 'cjs' }).code;
  compileFunction(`'use strict';${script}`, ['module', 'require'])(module, load);
  return module.exports;
}

/** Gives a function that writes files to a new directory. They last as long as the test file. */
export function useScratch(): (files: Record<string, string | Uint8Array>) => string {
  const directories: string[] = [];
  afterAll(() => directories.forEach((path) => rmSync(path, { recursive: true })));
  return (files) => {
    const directory = mkdtempSync(join(tmpdir(), 'keytree-closure-'));
    directories.push(directory);
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(directory, name)), { recursive: true });
      writeFileSync(join(directory, name), content);
    }
    return directory;
  };
}
