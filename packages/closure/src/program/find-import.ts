import * as fs from 'node:fs';
import { dirname, normalize, resolve, sep } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import { realPath } from './read-file';

export const EXTENSIONS = ['.js', '.jsx', '.mjs', '.json'];
const INDEXES = EXTENSIONS.map((extension) => `/index${extension}`);

const resolvePackage = enhancedResolve.create.sync({
  // The default file system caches, and would hide a change between two calls.
  fileSystem: fs as never,
  conditionNames: ['browser', 'module', 'import'],
  mainFields: ['module', 'main'],
  extensions: EXTENSIONS,
});

/** Whether an import names a file, as opposed to a package. */
export function isPath(specifier: string): boolean {
  return /^\.{0,2}(\/|$)/.test(specifier);
}

/** The file that an import means. Those in `given` count as being on the disk. */
export function findImport(
  importer: string,
  specifier: string,
  given: ReadonlyMap<string, unknown>,
): string | undefined {
  if (!isPath(specifier)) return findPackage(importer, specifier);
  const base = resolve(dirname(importer), specifier);
  const isDirectory = /(^|\/)\.{0,2}$/.test(specifier);
  for (const suffix of isDirectory ? INDEXES : ['', ...EXTENSIONS, ...INDEXES]) {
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

/** `@scope/kit/button` gives `@scope/kit`. */
export function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/**
 * Whether a value of the `external` option covers an import. A name covers the subpaths of its
 * package, a path is taken from the working directory, and `*` stands for any text.
 */
export function isCovered(pattern: string, importer: string, specifier: string): boolean {
  if (!isPath(pattern)) return matches(pattern, specifier) || matches(`${pattern}/*`, specifier);
  const written = resolve(dirname(importer), specifier);
  const absolute = realPath('.') + sep;
  const files = isPath(specifier) ? ['', ...EXTENSIONS, ...INDEXES] : [];
  return files.some((suffix) => matches(resolve(absolute, pattern), normalize(written + suffix)));
}

function matches(pattern: string, text: string): boolean {
  if (!pattern.includes('*')) return pattern === text;
  const parts = pattern.split('*').map((part) => part.replace(/[^\w]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`).test(text);
}
