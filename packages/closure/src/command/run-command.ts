import { dirname } from 'node:path';
import process from 'node:process';
import { compileWithPaths } from '../compile';
import { diagnostic, DiagnosticError, hasErrors } from '../diagnostics';
import { readFile, realPath } from '../program/read-file';
import type { CompileResult, Diagnostic, Source } from '../types';
import { formatDiagnostics } from './format-diagnostics';
import { parseArguments, USAGE, type Arguments } from './parse-arguments';
import { writeOutput } from './write-output';

/** Runs `keytree-closure`, and gives its exit status. */
export async function runCommand(argv: readonly string[]): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', ignoreClosedPipe);
  let options: Arguments;
  try {
    options = parseArguments(argv);
  } catch (error) {
    process.stderr.write(`keytree-closure: ${(error as Error).message}\n\n${USAGE}`);
    return 2;
  }
  if (options.help) {
    process.stdout.write(USAGE);
    return 0;
  }

  const result = await build(options);
  if (options.json) process.stdout.write(`${JSON.stringify(result)}\n`);
  else {
    process.stderr.write(formatDiagnostics(result.diagnostics));
    if (options.out === undefined) process.stdout.write(result.code ?? '');
  }
  return hasErrors(result.diagnostics) ? 1 : 0;
}

/** A reader such as `head` may stop early, which is no fault. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

async function build({ files, out, options }: Arguments): Promise<CompileResult> {
  const diagnostics: Diagnostic[] = [];
  const sources = readSources(files, diagnostics);
  try {
    if (diagnostics.length === 0) {
      const directory = out === undefined ? undefined : dirname(realPath(out));
      const { paths, ...result } = await compileWithPaths({ ...options, sources }, directory);
      const { code, map } = result;
      diagnostics.push(...result.diagnostics);
      if (out !== undefined && code !== null && map !== null) writeOutput(out, code, map, paths);
      return result;
    }
  } catch (error) {
    const message = (error as Error).message.replace(/^compile: /, '');
    diagnostics.push(
      diagnostic({ file: '', line: 0, column: 0 }, 'KEYTREE_COMMAND_FAILED', message),
    );
  }
  return { code: null, map: null, diagnostics };
}

function readSources(files: readonly string[], diagnostics: Diagnostic[]): Source[] {
  // Overlapping globs name a file twice.
  const distinct = new Map(files.map((path) => [realPath(path), path]));
  return [...distinct.values()].flatMap((path) => {
    try {
      return [{ path, code: readFile(path) }];
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      diagnostics.push(error.diagnostic);
      return [];
    }
  });
}
