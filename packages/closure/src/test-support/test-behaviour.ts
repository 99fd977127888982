import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { compile } from '../compile';
import type { Diagnostic } from '../types';
import { filesOf, type Case } from './cases';
import { runModule, useScratch } from './run';

const require = createRequire(import.meta.url);
const { renderToStaticMarkup } = require('react-dom/server') as {
  renderToStaticMarkup(node: unknown): string;
};

/**
 * Makes a test of each case, from one run of the compiler for them all. A case exports a function
 * that gives something to render. Compiled, it must raise no warning, and must render the markup
 * given here, as its source does when esbuild merely bundles it.
 *
 * A name that one case keeps from renaming is kept for all, so each must use names of its own.
 */
export function testBehaviour(cases: Readonly<Record<string, readonly [Case, string]>>): void {
  const write = useScratch();
  const entries = Object.entries(cases);
  let diagnostics: Diagnostic[];
  let compiled: Record<string, unknown>;
  let uncompiled: Record<string, unknown>;

  beforeAll(async () => {
    const files = entries.flatMap(([, [item]], index) =>
      filesOf(item).map(([name, code]) => [`case${index}/${name}`, code] as const),
    );
    // Each case is inside a component: exported itself, it would keep the names that it returns.
    const lines = entries.map(
      (_, index) => `import render${index} from './case${index}/main.jsx';
        const Case${index} = () => render${index}();
        export const case${index} = () => React.createElement(Case${index});`,
    );
    const code = ["import React from 'react';", ...lines].join('\n');
    const path = join(write({ ...Object.fromEntries(files), 'index.js': code }), 'index.js');

    // The filter hides a warning about generated code, but it would still fail a strict build.
    const result = await compile({
      sources: [{ path, code }],
      flags: ['--jscomp_error=checkTypes'],
    });
    ({ diagnostics } = result);
    expect(diagnostics.filter(({ level }) => level === 'error')).toEqual([]);
    compiled = runModule(result.code ?? '');

    const options = { bundle: true, packages: 'external', format: 'esm', write: false } as const;
    const [bundle] = buildSync({ entryPoints: [path], ...options }).outputFiles;
    uncompiled = runModule(bundle?.text ?? '', { createMixin: (mixin: unknown) => mixin });
  }, 120_000);

  entries.forEach(([title, [, markup]], index) => {
    test(title, () => {
      const render = (program: Record<string, unknown>): string =>
        renderToStaticMarkup((program[`case${index}`] as () => unknown)());
      expect(render(uncompiled)).toBe(markup);
      expect(render(compiled)).toBe(markup);
      expect(diagnostics.filter(({ file }) => file.includes(`case${index}/`))).toEqual([]);
    });
  });
}
