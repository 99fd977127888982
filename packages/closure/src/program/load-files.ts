import { basename, dirname, extname, relative, resolve } from 'node:path';
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { diagnostic, DiagnosticError, externalAdvice, ROLLUP_ADVICE } from '../diagnostics';
import type { Diagnostic, Source } from '../types';
import {
  EXTENSIONS,
  findImport,
  findTypeScript,
  isCovered,
  isPath,
  packageOf,
  whyNoPackage,
} from './find-import';
import { jsonModule } from './json-module';
import { LIBRARIES, type Library } from './libraries';
import { findCommonJsExport, findRequiredReact, isCommonJs } from './other-languages';
import { childrenOf } from './paths';
import { readFile, realPath } from './read-file';
import { findSharedFiles } from './shared-files';
import { fileOf, nodesOf, placeOf, SourceFile, specifiersOf } from './source-file';
import { literalValue } from './syntax';
import { withoutUnusedModules } from './unused-modules';

/** What the compiler's name for a file starts with, if that file is a package's. */
export const PACKAGES = 'keytree.packages/';

/** Parses the sources and all that they import, and gives them in the order in which they run. */
export function loadFiles(
  sources: readonly Source[],
  external: readonly string[],
  diagnostics: Diagnostic[],
): { files: SourceFile[]; libraries: Library[] } {
  const given = new Map(sources.map((source) => [realPath(source.path), source]));
  const loaded = new Map<string, SourceFile | undefined>();
  const libraries = new Map(LIBRARIES.map((library) => [library.specifier, library]));
  const patterns = [...libraries.keys(), ...external];
  const nameFor = createNamer();

  function reporting<TResult>(step: () => TResult): TResult | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      diagnostics.push(error.diagnostic);
      return undefined;
    }
  }

  function load(location: string, packageName?: string): SourceFile | undefined {
    if (!loaded.has(location)) {
      const path = relative('', location);
      const file = reporting(() => {
        const source = given.get(location) ?? { path, code: readFile(path) };
        const name = (packageName === undefined ? '' : PACKAGES) + nameFor(path);
        return new SourceFile(isJson(location) ? jsonModule(source) : source, name, packageName);
      });
      loaded.set(location, file);
    }
    return loaded.get(location);
  }

  function linkLibrary(file: SourceFile, specifier: string, path: string): void {
    const location = specifier.startsWith('.') && path;
    const key = location || specifier;
    const library = libraries.get(key) ?? (location ? { specifier, location } : { specifier });
    libraries.set(key, library);
    file.imports.set(specifier, library);
  }

  /** Records the import if the `external` option covers it, and returns whether it does. */
  function linkExternal(file: SourceFile, importer: string, specifier: string): boolean {
    const isExternal = patterns.some((pattern) => isCovered(pattern, importer, specifier));
    if (isExternal) linkLibrary(file, specifier, resolve(dirname(importer), specifier));
    return isExternal;
  }

  function throwIfCommonJs(culprit: NodePath | undefined): void {
    if (!culprit) return;
    const message = `This is CommonJS.${ROLLUP_ADVICE}${externalAdvice(fileOf(culprit).packageName)}`;
    diagnostics.push(diagnostic(placeOf(culprit), 'KEYTREE_UNSUPPORTED', message));
  }

  function link(file: SourceFile, importer: string, source: NodePath<t.StringLiteral>): void {
    const { value } = source.node;
    if (linkExternal(file, importer, value)) return;
    const packageName = file.packageName ?? (isPath(value) ? undefined : packageOf(value));
    const found = findImport(importer, value, given);
    if (found === false)
      throw importError(source, 'its package leaves it out in browsers', packageName);
    const typeScript =
      found && given.has(found) ? undefined : findTypeScript(importer, value, found);
    if (typeScript)
      throw importError(
        source,
        `${basename(typeScript)} is TypeScript`,
        packageName,
        ROLLUP_ADVICE,
      );
    if (found === undefined && /^(@\/|~)/.test(value)) {
      throw importError(source, 'it is a path alias', undefined, ROLLUP_ADVICE);
    }
    if (found === undefined) {
      const reason = isPath(value) ? 'there is no such file' : whyNoPackage(importer, value);
      throw importError(source, reason, packageName);
    }
    if (!given.has(found) && ![...EXTENSIONS, '.cjs'].includes(extname(found))) {
      const pattern = value.endsWith(extname(found)) ? `'*${extname(found)}'` : packageName;
      throw importError(
        source,
        'only JavaScript and JSX files, and JSON, can be compiled',
        pattern,
      );
    }
    const target = load(found, packageName);
    if (!target) return;
    if (isCommonJs(target)) {
      throw importError(source, 'it is CommonJS', packageName ?? `./${target.path}`, ROLLUP_ADVICE);
    }
    const takesNames = childrenOf(source.parentPath, 'specifiers').length > 0;
    if (takesNames) throwIfCommonJs(findCommonJsExport(target));
    target.isImported = true;
    file.imports.set(value, target);
  }

  for (const location of given.keys()) load(location);
  // A map's iterator also visits the entries that are added on the way.
  for (const [location, file] of loaded) {
    if (!file) continue;
    for (const source of specifiersOf(file)) reporting(() => link(file, location, source));
    for (const { parentPath: call } of nodesOf([file], 'Import')) {
      const [specifier] = childrenOf(call, 'arguments').map(literalValue);
      if (typeof specifier === 'string') linkExternal(file, location, specifier);
    }
  }

  const files = [...loaded.values()].filter((file) => file !== undefined);
  for (const file of files) throwIfCommonJs(findRequiredReact(file));
  const shared = reporting(() => findSharedFiles(files)) ?? new Set();
  const compiled = files.filter((file) => !shared.has(file));
  for (const file of compiled) {
    for (const [specifier, target] of file.imports) {
      if ('root' in target && shared.has(target))
        linkLibrary(file, specifier, realPath(target.path));
    }
  }
  const order = inRunningOrder(withoutUnusedModules(compiled));
  return {
    files: order.filter((it) => it instanceof SourceFile),
    libraries: order.filter((it) => 'specifier' in it),
  };
}

function importError(
  source: NodePath<t.StringLiteral>,
  reason: string,
  external?: string,
  advice = '',
): Error {
  const message = `Cannot import "${source.node.value}": ${reason}.${externalAdvice(external)}${advice}`;
  return new DiagnosticError(placeOf(source), 'KEYTREE_UNRESOLVED_IMPORT', message);
}

function isJson(path: string): boolean {
  return extname(path) === '.json';
}

/**
 * The compiler makes an identifier of each module's path, so it is given paths that are plain,
 * and that still differ once their punctuation is gone.
 */
function createNamer(): (path: string) => string {
  const taken = new Set<string>();
  const identifierOf = (stem: string): string => stem.replace(/\W/g, '_').toLowerCase();
  return (path) => {
    const plain = path
      .replace(/\.[cm]?jsx?$/, '')
      .split(/[\\/]/)
      .map((segment) => segment.replace(/[^\w-]/g, '_'))
      .join('/');
    let stem = plain;
    for (let count = 2; taken.has(identifierOf(stem)); count++) stem = `${plain}_${count}`;
    taken.add(identifierOf(stem));
    return `${stem}.js`;
  };
}

function inRunningOrder(files: readonly SourceFile[]): (SourceFile | Library)[] {
  const seen = new Set<SourceFile | Library>();
  const order: (SourceFile | Library)[] = [];
  function visit(module: SourceFile | Library): void {
    if (seen.has(module)) return;
    seen.add(module);
    if ('root' in module) for (const target of module.imports.values()) visit(target);
    order.push(module);
  }
  // Entries go first, so that naming an imported file too does not move its side effects.
  for (const file of [...files.filter(({ isImported }) => !isImported), ...files]) visit(file);
  return order;
}
