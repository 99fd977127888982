import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fixtures } from './checkout';
import type { Folder } from './folder';
import { entryPointsOf, libraries } from './packages';

/** Puts the programs for old toolchains in a project's `src/`, and makes `code` the one that starts. */
export function writeApp(project: Folder, code: string): void {
  cpSync(join(fixtures, 'apps'), join(project.path, 'src'), { recursive: true });
  project.write('src/index.js', code);
}

/** What the program of `librariesApp` prints. */
export const LIBRARY_RESULTS = {
  core: [['list', 0, 'a.b'], 'a\\.b.c'],
  mirror: { cart: { add: 'cart.add' }, pay: { card: 'pay.card' } },
  translations: { item: 'item' },
  cycle: 'TypeError',
  matrix: { user: { get: 'USER/GET', put: 'USER/PUT' } },
  access: {
    enum: { lines: 'lines', 'a.b': { c: 'a\\.b.c' } },
    flat: { 'a.b': 1 },
    read: [2, true, false],
    written: [{ count: 5 }, { count: 2 }],
    created: { list: [{ name: 'A' }] },
    removed: [{ count: 2 }],
    unsafe: 'TypeError',
  },
  manyPaths: {
    prices: [4, 6],
    notes: ['lines[0].note'],
    changed: ['lines[0].price', 'lines[1].price'],
    picked: { lines: [{ price: 2 }, { price: 3 }] },
    omitted: { id: 1 },
    rebuilt: { a: [{ b: 1 }] },
    collected: { rows: ['x'] },
    removed: { b: 2 },
    issue: 'lines.0',
  },
  redux: {
    request: 'pending',
    creators: ['addItem', 'httpError'],
    named: { x: 1, y: 2 },
    matches: true,
    switched: 1,
    tested: { ids: [7] },
  },
  compat: [{ A: 'A' }, 'a', { a: { b: 'a.b' } }],
};

/** A program that loads every entry point in one of the two ways, and uses each library. */
export function librariesApp(keyword: 'import' | 'require', scope = '@keytree'): string {
  const entryPoints = libraries.flatMap(entryPointsOf);
  const loads = entryPoints.map((entryPoint, index) =>
    keyword === 'import' ?
      `import * as module${index} from '${scope}/${entryPoint}';`
    : `const module${index} = require('${scope}/${entryPoint}');`,
  );
  const modules = entryPoints.map((entryPoint, index) => `'${entryPoint}': module${index}`);
  return [...loads, `require('./use-libraries')({ ${modules.join(', ')} });`].join('\n');
}
