import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export interface Document {
  /** The path from the repository's root. */
  file: string;
  text: string;
}

/** Something that a user can import: a package, or one of its subpaths. */
export interface EntryPoint {
  specifier: string;
  description: string;
  /** The absolute paths of its package's manifest and of its built declarations. */
  manifest: string;
  declarations: string;
}

interface Manifest {
  name: string;
  description: string;
  exports: Record<string, string | { import: string }>;
}

/** Reads the files that match git's pathspecs, committed or not, except those that git ignores. */
function read(...pathspecs: string[]): Document[] {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ...pathspecs];
  return execFileSync('git', args, { cwd: root, encoding: 'utf8' })
    .split('\0')
    .filter((file) => file !== '' && existsSync(join(root, file)))
    .sort()
    .map((file) => ({ file, text: readFileSync(join(root, file), 'utf8') }));
}

/** The manual. Release notes describe old versions and API reports are no programs: both are out. */
export function readPages(): Document[] {
  return read('*.md', ':!*CHANGELOG.md', ':!.changeset', ':!tooling/api');
}

export function readChangelogs(): Document[] {
  return read('packages/*/CHANGELOG.md');
}

export function readSources(): Document[] {
  return read('packages/*/src/*.ts');
}

export function readEntryPoints(): EntryPoint[] {
  return read(':(glob)packages/*/package.json').flatMap(({ file, text }) => {
    const { name, description, exports } = JSON.parse(text) as Manifest;
    const manifest = join(root, file);
    return Object.entries(exports).flatMap(([subpath, target]) => {
      if (subpath === './package.json') return [];
      const specifier = posix.join(name, subpath);
      const code = typeof target === 'string' ? target : target.import;
      const declarations = join(dirname(manifest), code.replace(/\.js$/, '.d.ts'));
      if (!existsSync(declarations)) {
        throw new Error(`${specifier} has no ${declarations}. Run "npm run build" first.`);
      }
      const about = subpath === '.' ? description : `A separate entry point of ${name}.`;
      return { specifier, description: about, manifest, declarations };
    });
  });
}

/** Lends out an empty folder. It is inside this package, so code in it finds our dependencies. */
export async function inScratchFolder<TResult>(
  use: (folder: string) => TResult | Promise<TResult>,
): Promise<TResult> {
  const parent = join(root, 'tooling', 'dist');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'scratch-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
