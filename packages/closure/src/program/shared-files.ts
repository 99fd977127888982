// A module that is compiled in, and that outside code imports too, would run twice. The program
// would then have two of its stores or contexts, and each half would see only its own.
import { findImport, packageOf } from './find-import';
import { LIBRARIES } from './libraries';
import { readFile, realPath } from './read-file';
import type { SourceFile } from './source-file';

/** The files that must stay out of the output, because a module that stays an import needs them. */
export function findSharedFiles(files: readonly SourceFile[]): Set<SourceFile> {
  const imported = files.filter(({ isImported }) => isImported);
  const outside = imported.length > 0 ? pathsRunOutside(files) : new Set<string>();
  if (outside.size === 0) return new Set();
  const shared = new Set(imported.filter(({ path }) => outside.has(realPath(path))));

  // A package stays out whole: the output cannot name a file inside it, or one of its dependencies.
  const entries = files.filter((it) => !it.isDependency).flatMap(filesImportedBy);
  const packages = [...new Set(entries)].filter((it) => it.isDependency).map(withAllItImports);
  for (let before = 0; shared.size > before;) {
    before = shared.size;
    for (const parts of packages) {
      if (parts.some((it) => shared.has(it))) for (const part of parts) shared.add(part);
    }
  }
  return shared;
}

function filesImportedBy({ imports }: SourceFile): SourceFile[] {
  return [...imports.values()].filter((target) => 'root' in target);
}

function withAllItImports(entry: SourceFile): SourceFile[] {
  const reached = new Set([entry]);
  for (const file of reached) for (const target of filesImportedBy(file)) reached.add(target);
  return [...reached];
}

/** Every module that stays an import, and all that those import in turn. */
function pathsRunOutside(files: readonly SourceFile[]): Set<string> {
  const paths = new Set<string>();
  function follow(importer: string, specifier: string): void {
    if (LIBRARIES.some((it) => it.specifier === packageOf(specifier))) return;
    const found = findImport(importer, specifier);
    if (found) paths.add(found);
  }

  for (const { path, imports } of files) {
    for (const [specifier, target] of imports) {
      if (!('root' in target)) follow(realPath(path), specifier);
    }
  }
  for (const path of paths) for (const specifier of specifiersIn(path)) follow(path, specifier);
  return paths;
}

const COMMENT_LINE = /^[ \t]*(\/\/|\/?\*(?!.*\*\/)).*/gm;
const SPECIFIER = /\b(?:from|import|require)\s*(?:\(\s*)?['"]([^'"\n]+)['"]/g;

/** Such a file may be TypeScript or CommonJS, so it is not parsed. A match too many does no harm. */
function specifiersIn(path: string): string[] {
  if (!/\.[cm]?[jt]sx?$/.test(path)) return [];
  try {
    const code = readFile(path).replace(COMMENT_LINE, '');
    return [...code.matchAll(SPECIFIER)].map(([, specifier]) => specifier as string);
  } catch {
    // The bundler has to read the file too, and will say what is wrong with it.
    return [];
  }
}
