import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export interface TypeCost {
  instantiations: number;
  /** The lines that did not compile. */
  rejected: number;
}

const options: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};
const file = fileURLToPath(new URL('measured.ts', import.meta.url));
const host = ts.createCompilerHost(options);
const parsed = new Map<string, ts.SourceFile | undefined>();

function check(source: string): TypeCost {
  const getSourceFile: ts.CompilerHost['getSourceFile'] = (name, version) => {
    if (name === file) return ts.createSourceFile(name, source, version);
    if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([file], options, { ...host, getSourceFile });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  const lines = new Set(
    errors.map((error) => error.file?.getLineAndCharacterOfPosition(error.start ?? 0).line),
  );
  return { instantiations: program.getInstantiationCount(), rejected: lines.size };
}

/** What `lines` cost to type-check, less what their `preamble` costs alone. */
export function countInstantiations(preamble: string, lines: string[]): TypeCost {
  const { instantiations, rejected } = check([preamble, ...lines].join('\n'));
  return { instantiations: instantiations - check(preamble).instantiations, rejected };
}
