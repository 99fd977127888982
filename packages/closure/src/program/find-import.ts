import * as fs from 'node:fs';
import { dirname, normalize, relative, resolve, sep } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import { readLoosely, realPath } from './read-file';

export const EXTENSIONS = ['.js', '.jsx', '.mjs', '.json'];
const INDEXES = EXTENSIONS.map((extension) => `/index${extension}`);

/** Like Node, this accepts a `package.json` that starts with a byte-order mark. */
const readJsonSync = (path: string): unknown =>
  JSON.parse(new TextDecoder().decode(fs.readFileSync(path)));

const OPTIONS = {
  // The default file system caches, and would hide a change between two calls.
  fileSystem: { ...fs, readJsonSync } as never,
  conditionNames: ['browser', 'module', 'import'],
  aliasFields: ['browser'],
  extensions: EXTENSIONS,
};
const resolveModule = enhancedResolve.create.sync({ ...OPTIONS, mainFields: ['module', 'main'] });
const resolveBrowserEntry = enhancedResolve.create.sync({
  ...OPTIONS,
  mainFields: ['browser', 'module', 'main'],
});

/** Whether an import names a file, as opposed to a package. */
export function isPath(specifier: string): boolean {
  return /^\.{0,2}(\/|$)/.test(specifier);
}

/**
 * The file that an import means in a browser, or `false` if its package has none for browsers.
 * Those in `given` count as being on the disk.
 */
export function findImport(
  importer: string,
  specifier: string,
  given?: ReadonlyMap<string, unknown>,
): string | false | undefined {
  if (!isPath(specifier)) return findPackage(importer, specifier);
  const found = findFile(importer, specifier, given);
  // The `browser` field of a package can put one of its files in the place of another.
  const mayBeReplaced = found?.includes(`${sep}node_modules${sep}`) && !given?.has(found);
  return mayBeReplaced ? (resolveWith(resolveModule, importer, specifier) ?? found) : found;
}

export const TYPESCRIPT = /\.[cm]?tsx?$/;

/** The TypeScript file that an import means. TypeScript lets `./a.js` stand for `./a.ts`. */
export function findTypeScript(
  importer: string,
  specifier: string,
  found: string | undefined,
): string | undefined {
  if (found !== undefined || !isPath(specifier))
    return TYPESCRIPT.test(found ?? '') ? found : undefined;
  const base = resolve(dirname(importer), specifier.replace(/\.[cm]?jsx?$/, ''));
  const suffixes = ['.ts', '.tsx', '.mts', '.cts', '/index.ts', '/index.tsx'];
  return suffixes.map((suffix) => base + suffix).find((it) => fs.existsSync(it));
}

function findFile(
  importer: string,
  specifier: string,
  given?: ReadonlyMap<string, unknown>,
): string | undefined {
  const base = resolve(dirname(importer), specifier);
  const isDirectory = /(^|\/)\.{0,2}$/.test(specifier);
  for (const suffix of isDirectory ? INDEXES : ['', ...EXTENSIONS, ...INDEXES]) {
    const written = normalize(base + suffix);
    if (given?.has(written)) return written;
    if (fs.existsSync(written) && fs.statSync(written).isFile()) return realPath(written);
  }
  return undefined;
}

/** As a string, `browser` may name a module, but often names a script that cannot be compiled in. */
function findPackage(importer: string, specifier: string): string | false | undefined {
  const general = resolveWith(resolveModule, importer, specifier);
  const entry = resolveWith(resolveBrowserEntry, importer, specifier);
  return entry && entry !== general && isModule(entry) ? entry : general;
}

/** Why a package was not found. */
export function whyNoPackage(importer: string, specifier: string): string {
  try {
    resolveModule(dirname(importer), specifier);
  } catch (error) {
    const manifest = /^(.*package\.json) .*SyntaxError/.exec((error as Error).message)?.[1];
    if (manifest) return `${relative('', manifest)} is not valid JSON`;
  }
  return 'there is no such package, or it does not export that path as a module';
}

function isModule(path: string): boolean {
  return /(^|[;}])\s*export\b/m.test(readLoosely(path));
}

function resolveWith(
  resolver: typeof resolveModule,
  importer: string,
  specifier: string,
): string | false | undefined {
  try {
    return resolver(dirname(importer), specifier);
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
