import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** Compiles a module of a strict consumer, and returns its errors and its declarations. */
export function compile(source: string): { errors: string[]; declarations: string } {
  const file = fileURLToPath(new URL('consumer.ts', import.meta.url)).replaceAll('\\', '/');
  const options: ts.CompilerOptions = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  let declarations = '';
  host.readFile = (name) => (name === file ? source : readFile(name));
  host.writeFile = (_, text) => (declarations = text);

  const program = ts.createProgram([file], options, host);
  program.emit();
  const errors = ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host));
  return { errors, declarations };
}
