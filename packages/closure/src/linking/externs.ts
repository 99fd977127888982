import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Model } from '../model/model';
import { GENERATED, type GeneratedFile } from './modules';

const SHIPPED = ['react.js', 'react-dom.js', 'keytree.js'];

/** The globals of two script builds. They are declared on demand, being names that users take too. */
const OPTIONAL_GLOBALS = new Map([
  ['PropTypes', '/** @const */ var PropTypes = React.PropTypes;'],
  [
    'createReactClass',
    '/** @param {?} spec\n * @return {?}\n * @nosideeffects */ function createReactClass(spec) {}',
  ],
]);

/** The externs that ship with the package, and those that this one program needs. */
export function externsFor(
  { files, resolver }: Model,
  keptNames: readonly string[],
): GeneratedFile[] {
  const root = dirname(createRequire(import.meta.url).resolve('@keytree/closure/package.json'));
  const shipped = SHIPPED.map((name) => ({
    path: `${GENERATED}/externs/${name}`,
    code: readFileSync(join(root, 'externs', name), 'utf8'),
  }));
  const globals = [...OPTIONAL_GLOBALS]
    .filter(([name]) => !resolver.isScriptGlobal(name))
    .filter(([name]) => files.some((file) => file.usesGlobal(name)));
  const lines = [
    '/** @fileoverview The names that this program shares with code outside it.\n * @externs */',
    '/** @const {!Array<?>} */ var keytree$exports;',
    ...globals.map(([, declaration]) => declaration),
    '/** @interface */ function KeytreeKeptNames() {}',
    ...keptNames.map((name) => `/** @type {?} */ KeytreeKeptNames.prototype.${name};`),
  ];
  return [...shipped, { path: `${GENERATED}/externs/program.js`, code: lines.join('\n') }];
}
