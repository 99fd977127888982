import { cpSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import type { Folder } from './folder';
import { today, type Build } from './packages';
import { shell, terminal } from './shell';
import { commandOf, type Tool } from './tools';

export const compilers = [
  'TypeScript 5.4',
  'TypeScript 5.9',
  'TypeScript 6',
  'TypeScript 7',
] as const satisfies Tool[];

const RESOLUTIONS = {
  // Each fixture is compiled as ESM and as CommonJS, which get different declarations.
  node16: { module: 'node16', extensions: ['mts', 'cts'] },
  bundler: { module: 'esnext', extensions: ['ts'] },
  node10: { module: 'commonjs', extensions: ['ts'] },
};

/** Any `any` but the one that `keyMirror` declares, which it gives back for an `any`. */
const STRAY_ANY = /(?<!symbol extends \w+ \? )\bany\b/;

interface TypeCheck {
  readonly libraries: readonly string[];
  readonly compiler: (typeof compilers)[number];
  readonly resolution?: keyof typeof RESOLUTIONS;
  readonly flags?: Readonly<Record<string, boolean>>;
  /** `keytree` for an install from git. */
  readonly scope?: string;
  /** Whose fixtures to compile, all in one program. The default is today's. */
  readonly consumers?: readonly Build[];
}

export function typeFixtureOf(library: string, consumer = today): string {
  return readFileSync(join(consumer.fixtures, 'types', `${library}.test-d.ts`), 'utf8');
}

/**
 * Compiles the type fixtures of some installed libraries, with `declaration` on and `skipLibCheck`
 * off.
 */
export async function typeCheck(project: Folder, options: TypeCheck): Promise<void> {
  const { libraries, compiler, resolution = 'node16', flags } = options;
  const { scope = '@keytree', consumers = [today] } = options;
  const { module, extensions } = RESOLUTIONS[resolution];
  const folder = basename(mkdtempSync(join(project.path, 'types-')));

  for (const [index, consumer] of consumers.entries()) {
    for (const library of libraries) {
      const source = typeFixtureOf(library, consumer).replaceAll("'@keytree/", `'${scope}/`);
      for (const extension of extensions)
        project.write(`${folder}/${index}-${library}.${extension}`, source);
    }
  }
  project.write(`${folder}/tsconfig.json`, {
    compilerOptions: {
      module,
      moduleResolution: resolution,
      target: 'es2022',
      lib: ['es2022'],
      types: [],
      strict: true,
      esModuleInterop: true,
      skipLibCheck: false,
      skipDefaultLibCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      removeComments: true,
      outDir: 'out',
      ...flags,
    },
  });
  // A compiler that meets a type it cannot name writes it out, which can take all of the memory.
  const capped = shell(project.path, { ...terminal, NODE_OPTIONS: '--max-old-space-size=768' });
  await capped(commandOf(compiler), '--project', folder);

  const emitted = readdirSync(join(project.path, folder, 'out'));
  expect(emitted).toHaveLength(consumers.length * libraries.length * extensions.length);
  // Where the compiler cannot write a recursive type out, it puts `any` and reports nothing.
  const spoiled = emitted.flatMap((file) =>
    project
      .read(`${folder}/out/${file}`)
      .split(/^(?=export )/m)
      .filter((statement) => STRAY_ANY.test(statement))
      .map((statement) => `${file}: ${nameOf(statement)}`),
  );
  expect(spoiled, 'exports that hold "any"').toEqual([]);
}

/** Compiles the fixtures that hold with `strict` on or off: a TypeScript and a JavaScript file for each library. */
export async function looseTypeCheck(project: Folder, options: TypeCheck): Promise<void> {
  const { libraries, compiler, flags, consumers = [today] } = options;
  const folder = basename(mkdtempSync(join(project.path, 'loose-')));
  const files = consumers.flatMap(({ fixtures }, index) => {
    for (const kind of ['loose', 'javascript'])
      cpSync(join(fixtures, kind), join(project.path, folder, `${index}`, kind), {
        recursive: true,
      });
    return libraries.flatMap((name) => [
      `${index}/loose/${name}.ts`,
      `${index}/javascript/${name}.js`,
    ]);
  });
  project.write(`${folder}/tsconfig.json`, {
    files,
    compilerOptions: {
      module: 'esnext',
      moduleResolution: 'bundler',
      target: 'es2022',
      lib: ['es2022'],
      types: [],
      allowJs: true,
      checkJs: true,
      skipLibCheck: false,
      skipDefaultLibCheck: true,
      noEmit: true,
      ...flags,
    },
  });
  await project.run(commandOf(compiler), '--project', folder);
}

function nameOf(statement: string): string {
  return /^export declare \w+ (\w+)/.exec(statement)?.[1] ?? statement;
}
