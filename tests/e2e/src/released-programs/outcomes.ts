// What becomes of the programs with the packages that one project has installed.
import ts from 'typescript';
import type { Folder } from '../support/folder';
import { commandOf, type Tool } from '../support/tools';
import { FIRST_LINE, moduleOf, programsToRun } from './programs';

/** For each program that works, what it gives. */
export type Outcomes = ReadonlyMap<string, string>;

/** Those of the `programs` that compile. At least one must fail, which shows that they were checked. */
export async function compiling(
  project: Folder,
  compiler: Tool,
  programs: readonly string[],
): Promise<string[]> {
  project.write('compiled.mts', moduleOf(programs));
  const flags = '--strict --noEmit --skipLibCheck --target es2022 --module nodenext --pretty false';
  const printed = await project
    .run(commandOf(compiler), ...flags.split(' '), 'compiled.mts')
    .catch((error: { stdout: string }) => error.stdout);

  const errors = [...printed.matchAll(/^compiled\.mts\((\d+),\d+\): error TS(\d+)/gm)];
  const failed = new Set(errors.map(([, line]) => Number(line) - FIRST_LINE));
  // Many programs are wrong with every release. After a syntax error, the compiler checks no type.
  const isSyntax = (code: string | undefined): boolean => /^1[01]\d\d$/.test(code ?? '');
  if (failed.size === 0 || Math.min(...failed) < 0 || errors.some(([, , code]) => isSyntax(code)))
    throw new Error(`The programs were not checked:\n${printed.slice(0, 2000)}`);
  return programs.filter((_, index) => !failed.has(index));
}

const RUNNER = `
import { inspect } from 'node:util';
import { programs } from './programs.mjs';
const results = [];
for (const program of programs) {
  try {
    results.push(inspect(await program(), { depth: null }));
  } catch {
    results.push(null);
  }
}
console.log(JSON.stringify(results));`;

export async function runAll(project: Folder): Promise<Outcomes> {
  const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  project.write('programs.mjs', ts.transpile(moduleOf(programsToRun), options));
  project.write('run.mjs', RUNNER);
  const results = JSON.parse(await project.run('node', 'run.mjs')) as (string | null)[];
  return new Map(
    programsToRun.flatMap((program, index) => {
      const result = results[index];
      return result == null ? [] : [[program, result] as const];
    }),
  );
}

/** The programs that worked `before`, and now fail or give something else. */
export function brokenSince(before: Outcomes, now: Outcomes): string[] {
  return [...before.keys()].filter((program) => now.get(program) !== before.get(program));
}
