import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { Problem } from '../problem';
import type { Fence } from './fences';

/** A fence as a module, in which each line has the number that it has in the fence's own file. */
export interface Example {
  file: string;
  source: ts.SourceFile;
  compileErrors: Problem[];
}

/** The settings of a typical strict project that runs on Node. */
export const compilerOptions: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  allowJs: true,
  checkJs: true,
  esModuleInterop: true,
  skipLibCheck: true,
  types: ['node'],
};

/** Turns `keytree/mirror`, its name in an install from git, into `@keytree/mirror`. */
function withScopedImports(code: string): string {
  return ts
    .preProcessFile(code, true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('keytree/'))
    .map(({ pos }) => pos + 1)
    .reduceRight((text, start) => `${text.slice(0, start)}@${text.slice(start)}`, code);
}

function writeModule({ line, code, extension }: Fence, stem: string): string {
  const isCommonJs = /\brequire\(|\bmodule\.exports\b/.test(code) && !extension?.endsWith('x');
  const path = `${stem}.${isCommonJs ? 'c' : ''}${extension}`;
  writeFileSync(path, '\n'.repeat(line - 1) + withScopedImports(code));
  return path;
}

/** Type-checks the fences in one program, so that the libraries' types are loaded once. */
export function compile(fences: Fence[], folder: string): Example[] {
  const modules = fences.map((fence, index) => ({
    file: fence.file,
    path: writeModule(fence, join(folder, `example-${index}`)),
  }));
  const paths = modules.map(({ path }) => path);
  const host = ts.createCompilerHost(compilerOptions, true);
  const program = ts.createProgram(paths, { ...compilerOptions, noEmit: true }, host);

  return modules.map(({ file, path }) => {
    const source = program.getSourceFile(path);
    if (!source) throw new Error(`The compiler did not load an example of ${file}.`);
    const compileErrors = ts.getPreEmitDiagnostics(program, source).map((error) => ({
      file,
      line: source.getLineAndCharacterOfPosition(error.start ?? 0).line + 1,
      message: `TS${error.code}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`,
    }));
    return { file, source, compileErrors };
  });
}
