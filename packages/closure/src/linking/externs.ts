import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import knownGlobals from 'globals';
import type { Model } from '../model/model';
import { isInExterns } from '../program/program';
import { nodesOf, type SourceFile } from '../program/source-file';
import { keyOf } from '../program/syntax';
import { GENERATED, type GeneratedFile } from './generated';
import { metaGlobal, type Boundary } from './output-wrapper';

const SHIPPED = ['react.js', 'react-dom.js', 'keytree.js'];

const PURE_FUNCTION = /(?<=@nosideeffects\s+\*\/\s+React[\w.]*\.)\w+(?= =)/g;

/** The globals of two script builds. They are declared on demand, being names that users take too. */
const OPTIONAL_GLOBALS = new Map([
  ['PropTypes', '/** @const */ var PropTypes = React.PropTypes;'],
  [
    'createReactClass',
    '/** @param {?} spec\n * @return {?}\n * @nosideeffects */ function createReactClass(spec) {}',
  ],
]);

/** The names that react-closure-compiler has for some types. They are declared on demand too. */
const OLD_TYPES = new Map([
  ['ReactProps', '?'],
  ['ReactState', '?'],
  ['ReactSyntheticEvent', '!ReactEvent'],
]);

const NEWER_GLOBALS = [
  'AsyncDisposableStack',
  'DisposableStack',
  'Float16Array',
  'SuppressedError',
  'Temporal',
];

/** The externs that ship with the package, and those that this one program needs. */
export function externsFor(
  model: Model,
  boundary: Boundary,
  keptNames: readonly string[],
  listedGlobals: readonly string[],
): GeneratedFile[] {
  const { files, resolver } = model;
  const root = dirname(createRequire(import.meta.url).resolve('@keytree/closure/package.json'));
  const shipped = SHIPPED.map((name) => ({
    path: `${GENERATED}/externs/${name}`,
    code: readFileSync(join(root, 'externs', name), 'utf8'),
  }));
  const isNeeded = (name: string, isUsedBy: (file: SourceFile) => boolean): boolean =>
    !resolver.isScriptGlobal(name) && !isInExterns(model, name) && files.some(isUsedBy);
  const globals = [...OPTIONAL_GLOBALS].filter(([name]) =>
    isNeeded(name, (file) => file.usesGlobal(name)),
  );
  const types = [...OLD_TYPES].filter(([name]) =>
    isNeeded(name, ({ comments }) => comments.some(({ value }) => value.includes(name))),
  );
  const imported = [
    ...boundary.imports.flatMap((it) => (it.library.global ? [] : [...it.globals.values()])),
    ...boundary.metaKeys.map(metaGlobal),
  ];
  // The compiler's externs have many of these only as properties of `window`, or not at all.
  const used = new Set(files.flatMap(({ root }) => Object.keys(root.scope.globals)));
  const known = new Set([
    ...Object.keys(knownGlobals.browser),
    ...NEWER_GLOBALS,
    ...listedGlobals,
    ...files.flatMap(globalsListedIn),
  ]);
  const provided = [...used].filter((name) => known.has(name) && isNeeded(name, () => true));
  // Declared again, `memo` and its like would count as having side effects, and keep dead code.
  const pure = new Set(shipped.flatMap(({ code }) => code.match(PURE_FUNCTION) ?? []));
  for (const path of nodesOf(files, 'MemberExpression', 'OptionalMemberExpression')) {
    const name = keyOf(path.node) ?? '';
    if (pure.has(name) && !resolver.externalName(path)?.startsWith('React')) pure.delete(name);
  }
  const lines = [
    '/** @fileoverview The names that this program shares with code outside it.\n * @externs */',
    '/** @const {!Array<?>} */ var keytree$exports;',
    ...globals.map(([, declaration]) => declaration),
    ...types.map(([name, type]) => `/** @typedef {${type}} */ var ${name};`),
    ...imported.map((global) => `/** @const {?} */ var ${global};`),
    ...provided.map((name) => `/** @suppress {duplicate} */ var ${name};`),
    '/** @interface */ function KeytreeKeptNames() {}',
    ...keptNames
      .filter((name) => !pure.has(name))
      .map((name) => `/** @type {?} */ KeytreeKeptNames.prototype.${name};`),
  ];
  return [...shipped, { path: `${GENERATED}/externs/program.js`, code: lines.join('\n') }];
}

/** The names in the `global` comments that ESLint reads, where each may end in `:writable`. */
function globalsListedIn({ comments }: SourceFile): string[] {
  return comments.flatMap(({ type, value }) => {
    const list = type === 'CommentBlock' ? /^\s*globals?\s([^]*)/.exec(value)?.[1] : undefined;
    return list?.replace(/--[^]*|:\s*\w+/g, '').match(/[\w$]+/g) ?? [];
  });
}
