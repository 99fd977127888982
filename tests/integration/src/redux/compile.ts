import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** The libraries' declarations, which every call shares. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** Compiles a module of a strict consumer, and returns its errors and its declarations. */
export function compile(
  source: string,
  skipLibCheck = false,
  flags?: ts.CompilerOptions,
): { errors: string[]; declarations: string } {
  const file = fileURLToPath(new URL('consumer.ts', import.meta.url)).replaceAll('\\', '/');
  const options: ts.CompilerOptions = {
    strict: true,
    skipLibCheck,
    declaration: true,
    emitDeclarationOnly: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
    ...flags,
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  let declarations = '';
  host.getSourceFile = (name, settings) => {
    if (name === file) return ts.createSourceFile(name, source, settings);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, settings));
    return parsed.get(name);
  };
  host.writeFile = (_, text) => (declarations = text);

  const program = ts.createProgram([file], options, host);
  program.emit();
  const errors = ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host));
  return { errors, declarations };
}
