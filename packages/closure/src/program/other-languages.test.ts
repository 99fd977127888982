import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { usePrograms } from '../test-support/programs';
import { transform } from '../transform';

const { sourcesIn } = usePrograms();

const TYPED = 'export const n: number = 1;';
const mixed = (line) => ({
  'main.js': "import { twice } from './mixed.js';",
  'mixed.js': `import { base } from './base.js';\n${line}`,
  'base.js': 'export const base = 2;',
});

test.each([
  [{ 'main.js': "const React = require('react');" }, 'main.js:1', 'This is CommonJS.'],
  [{ 'main.js': "var ReactDOM = require('react-dom');" }, 'main.js:1', 'This is CommonJS.'],
  [mixed('module.exports = { twice: base * 2 };'), 'mixed.js:2', 'This is CommonJS.'],
  [mixed('exports.twice = base * 2;'), 'mixed.js:2', 'This is CommonJS.'],
  [{ 'main.js': "import './a';", 'a.js': 'exports.a = 1;' }, 'main.js:1', 'it is CommonJS.'],
  [{ 'main.ts': 'console.log(document.body!);' }, 'main.ts:1', 'This is TypeScript.'],
  [{ 'main.tsx': `\n${TYPED}` }, 'main.tsx:2', 'This is TypeScript.'],
  [{ 'main.js': "import './num';", 'num.ts': TYPED }, 'main.js:1', 'num.ts is TypeScript.'],
  [{ 'main.js': "import './num.js';", 'num.ts': TYPED }, 'main.js:1', 'num.ts is TypeScript.'],
  [{ 'main.js': "import './num.mts';", 'num.mts': TYPED }, 'main.js:1', 'num.mts is TypeScript.'],
  [{ 'main.js': "import './ui';", 'ui/index.tsx': TYPED }, 'main.js:1', 'index.tsx is TypeScript.'],
  [{ 'main.js': "import '@/ui';" }, 'main.js:1', 'it is a path alias.'],
])('one error names the cause and points to the recipe (case %#)', (files, place, cause) => {
  const { diagnostics } = transform(sourcesIn(files).sources);
  expect(diagnostics.map(({ file, line }) => `${basename(file)}:${line}`)).toEqual([place]);
  expect(diagnostics[0].message).toContain(cause);
  expect(diagnostics[0].message).toContain('docs/closure-rollup.md');
});

test.each([
  { 'main.ts': 'console.log(1);' },
  { 'main.js': "/* global require */ console.log(require('./logo.png'));" },
  mixed("export const twice = 4; if (typeof module === 'object') module.exports = twice;"),
])('what only looks like them is accepted (case %#)', (files) => {
  expect(transform(sourcesIn(files).sources).diagnostics).toEqual([]);
});
