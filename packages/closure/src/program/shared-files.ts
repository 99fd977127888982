// A module that is compiled in, and that outside code imports too, would run twice. The program
// would then have two of its stores or contexts, and each half would see only its own.
import { DiagnosticError } from '../diagnostics';
import { findImport, packageOf } from './find-import';
import { LIBRARIES } from './libraries';
import { readLoosely, realPath } from './read-file';
import { nodesOf, type SourceFile } from './source-file';

/**
 * The files that must stay out of the output, because an external module needs them.
 * It throws if an entry is one of them.
 */
export function findSharedFiles(files: readonly SourceFile[]): Set<SourceFile> {
  const outside = pathsRunOutside(files);
  if (outside.size === 0) return new Set();
  const shared = new Set(files.filter(({ path }) => outside.has(realPath(path))));

  const ownFiles = files.filter((it) => !it.isDependency);
  const ties = [...new Set(ownFiles.flatMap(filesImportedBy))].map((file) => ({
    file,
    // The output cannot name a file inside a package, nor pass on the names of `export *`.
    needs: file.isDependency ? withAllItImports(file) : filesPassedOnBy(file),
  }));
  for (let before = 0; shared.size > before;) {
    before = shared.size;
    for (const { file, needs } of ties) {
      if (!needs.some((it) => shared.has(it))) continue;
      for (const part of withAllItImports(file)) shared.add(part);
    }
  }
  throwIfEntryIsShared(files, shared);
  return shared;
}

function throwIfEntryIsShared(files: readonly SourceFile[], shared: ReadonlySet<SourceFile>): void {
  const entries = files.filter(({ isImported }) => !isImported);
  // In a circle of imports, the first file is the entry.
  const entry = (entries.length > 0 ? entries : files.slice(0, 1)).find((it) => shared.has(it));
  if (!entry) return;
  throw new DiagnosticError(
    { file: entry.path, line: 0, column: 0 },
    'KEYTREE_UNSUPPORTED',
    'An external module imports this entry, which would run twice. Move what it needs to another file.',
  );
}

function filesPassedOnBy(file: SourceFile): SourceFile[] {
  return nodesOf([file], 'ExportAllDeclaration').flatMap(({ node }) => {
    const target = file.imports.get(node.source.value);
    return target && 'root' in target ? target : [];
  });
}

function filesImportedBy({ imports }: SourceFile): SourceFile[] {
  return [...imports.values()].filter((target) => 'root' in target);
}

function withAllItImports(entry: SourceFile): SourceFile[] {
  const reached = new Set([entry]);
  for (const file of reached) for (const target of filesImportedBy(file)) reached.add(target);
  return [...reached];
}

/** Every external module, and all that those import in turn. */
function pathsRunOutside(files: readonly SourceFile[]): Set<string> {
  const paths = new Set<string>();
  function follow(importer: string, specifier: string): void {
    const found = findImport(importer, specifier);
    if (found) paths.add(found);
  }

  for (const { path, imports } of files) {
    for (const [specifier, target] of imports) {
      if (!('root' in target) && isBeyondReact(specifier)) follow(realPath(path), specifier);
    }
  }
  for (const path of paths) {
    for (const specifier of specifiersIn(path).filter(isBeyondReact)) follow(path, specifier);
  }
  return paths;
}

function isBeyondReact(specifier: string): boolean {
  return !LIBRARIES.some((it) => it.specifier === packageOf(specifier));
}

const COMMENT_LINE = /^[ \t]*(\/\/|\/?\*(?!.*\*\/)).*/gm;
const SPECIFIER = /\b(?:from|import|require)\s*(?:\(\s*)?['"]([^'"\n]+)['"]/g;

/** Such a file may be TypeScript or CommonJS, so it is not parsed. A match too many does no harm. */
function specifiersIn(path: string): string[] {
  if (!/\.[cm]?[jt]sx?$/.test(path)) return [];
  const code = readLoosely(path).replace(COMMENT_LINE, '');
  return [...code.matchAll(SPECIFIER)].map(([, specifier]) => specifier as string);
}
