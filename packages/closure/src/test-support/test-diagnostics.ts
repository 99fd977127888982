import { beforeAll, expect, test } from 'vitest';
import { compile } from '../compile';
import type { CompileOptions, Diagnostic } from '../types';
import { filesOf, type Case } from './cases';

const EXPECTATION = /!! (\w+) *(.*?)(?= *(?:\*\/|!!|$))/g;

/**
 * Makes a test of each case, from one run of the compiler for them all. A comment of the form
 * `!! KEY part of the message` expects a diagnostic on its line. No others may come.
 */
export function testDiagnostics(
  cases: Readonly<Record<string, Case>>,
  options?: Partial<CompileOptions>,
): void {
  const groups = Object.entries(cases).map(([title, item], index) => ({
    title,
    sources: filesOf(item).map(([name, code]) => ({ path: `case${index}/${name}`, code })),
  }));
  let diagnostics: Diagnostic[];

  beforeAll(async () => {
    const sources = groups.flatMap((group) => group.sources);
    ({ diagnostics } = await compile({ sources, checksOnly: true, ...options }));
    // An error stops the checks, and every clean case would then pass untested.
    expect(diagnostics.filter(({ level }) => level === 'error')).toEqual([]);
    expect(diagnostics.filter(({ file }) => !file.startsWith('case'))).toEqual([]);
  }, 120_000);

  for (const { title, sources } of groups) {
    test(title, () => {
      for (const { path, code } of sources) {
        const expected = code.split('\n').flatMap((text, index) =>
          [...text.matchAll(EXPECTATION)].map(([, key, part = '']) => ({
            line: index + 1,
            key,
            message: expect.stringContaining(part) as string,
          })),
        );
        const found = diagnostics
          .filter(({ file }) => file === path)
          .map(({ line, key, message }) => ({ line, key, message }));
        expect(found, path).toEqual(expected);
      }
    });
  }
}
