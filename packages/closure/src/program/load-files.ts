import * as fs from 'node:fs';
import { dirname, extname, normalize, relative, resolve } from 'node:path';
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import enhancedResolve from 'enhanced-resolve';
import { DiagnosticError } from '../diagnostics';
import type { Diagnostic, Source } from '../types';
import { LIBRARIES } from './libraries';
import { childrenOf } from './paths';
import { readFile } from './read-file';
import { placeOf, SourceFile } from './source-file';

/** What the compiler's name for a file starts with, if that file is a package's. */
export const PACKAGES = 'keytree.packages/';

const EXTENSIONS = ['.js', '.jsx', '.mjs'];
const SUFFIXES = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)];

const resolvePackage = enhancedResolve.create.sync({
  // The default file system caches, and would hide a change between two calls.
  fileSystem: fs as never,
  conditionNames: ['browser', 'module', 'import'],
  mainFields: ['module', 'main'],
  extensions: EXTENSIONS,
});

/** The strings after `from`, in a file's imports and re-exports. */
export function specifiersOf(file: SourceFile): NodePath<t.StringLiteral>[] {
  return childrenOf(file.root, 'body').flatMap((it) =>
    childrenOf(it, 'source'),
  ) as NodePath<t.StringLiteral>[];
}

/** Parses the sources and all that they import, and gives them in the order in which they run. */
export function loadFiles(sources: readonly Source[], diagnostics: Diagnostic[]): SourceFile[] {
  const given = new Map(sources.map((source) => [realPath(source.path), source]));
  const loaded = new Map<string, SourceFile | undefined>();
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

  function load(location: string, isDependency: boolean): SourceFile | undefined {
    if (!loaded.has(location)) {
      const path = relative('', location);
      const file = reporting(() => {
        const source = given.get(location) ?? { path, code: readFile(path) };
        return new SourceFile(source, (isDependency ? PACKAGES : '') + nameFor(path), isDependency);
      });
      loaded.set(location, file);
    }
    return loaded.get(location);
  }

  function link(file: SourceFile, location: string, specifier: NodePath<t.StringLiteral>): void {
    const { value } = specifier.node;
    const library = LIBRARIES.find((candidate) => candidate.specifier === value);
    if (library) return void file.imports.set(value, library);
    const isPath = /^\.{0,2}(\/|$)/.test(value);
    const found = isPath ? findFile(location, value, given) : findPackage(location, value);
    if (found === undefined) throw refusal(specifier, `there is no such ${kindOf(isPath)}`);
    if (!given.has(found) && ![...EXTENSIONS, '.cjs'].includes(extname(found))) {
      throw refusal(specifier, 'only JavaScript and JSX files can be compiled');
    }
    const target = load(found, file.isDependency || !isPath);
    if (!target) return;
    if (isCommonJs(target)) {
      throw refusal(specifier, 'it is CommonJS. Import an ES module, or use a global with externs');
    }
    target.isImported = true;
    file.imports.set(value, target);
  }

  for (const location of given.keys()) load(location, false);
  // A map's iterator also visits the entries that are added on the way.
  for (const [location, file] of loaded) {
    if (!file) continue;
    for (const specifier of specifiersOf(file)) reporting(() => link(file, location, specifier));
  }
  return inRunningOrder([...loaded.values()].filter((file) => file !== undefined));
}

function kindOf(isPath: boolean): string {
  return isPath ? 'file' : 'package, or it does not export that path as a module';
}

function refusal(specifier: NodePath<t.StringLiteral>, reason: string): DiagnosticError {
  const message = `Cannot import "${specifier.node.value}": ${reason}.`;
  return new DiagnosticError(placeOf(specifier), 'KEYTREE_UNRESOLVED_IMPORT', message);
}

/** One name for a file, whichever links lead to it. The file need not exist. */
export function realPath(path: string): string {
  return fs.existsSync(path) ? fs.realpathSync(path) : resolve(path);
}

function findFile(
  importer: string,
  specifier: string,
  given: ReadonlyMap<string, Source>,
): string | undefined {
  const base = resolve(dirname(importer), specifier);
  for (const suffix of SUFFIXES) {
    const written = normalize(base + suffix);
    if (given.has(written)) return written;
    if (fs.existsSync(written) && fs.statSync(written).isFile()) return realPath(written);
  }
  return undefined;
}

function findPackage(importer: string, specifier: string): string | undefined {
  try {
    return resolvePackage(dirname(importer), specifier) || undefined;
  } catch {
    return undefined;
  }
}

function isCommonJs(file: SourceFile): boolean {
  const usesExports = file.usesGlobal('module') || file.usesGlobal('exports');
  return file.root.node.sourceType === 'script' && usesExports;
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

function inRunningOrder(files: readonly SourceFile[]): SourceFile[] {
  const seen = new Set<SourceFile>();
  const order: SourceFile[] = [];
  function visit(file: SourceFile): void {
    if (seen.has(file)) return;
    seen.add(file);
    for (const target of file.imports.values()) if ('root' in target) visit(target);
    order.push(file);
  }
  // Entries go first, so that naming an imported file too does not move its side effects.
  for (const file of [...files.filter(({ isImported }) => !isImported), ...files]) visit(file);
  return order;
}
