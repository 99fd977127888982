import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const file = fileURLToPath(new URL('open-in-editor.ts', import.meta.url));
let text = '';
let version = 0;

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => String(name === file ? version : 0),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
});

interface Editor {
  completions: () => string[];
  hover: () => string;
  errors: () => string[];
}

/** Opens `source` in the TypeScript language service, with the cursor at its `‸`. */
export function openInEditor(source: string): Editor {
  const cursor = source.indexOf('‸');
  text = source.replace('‸', '');
  version++;
  return {
    completions: () =>
      (service.getCompletionsAtPosition(file, cursor, {})?.entries ?? [])
        .map(({ name }) => name)
        .sort(),
    hover: () =>
      ts
        .displayPartsToString(service.getQuickInfoAtPosition(file, cursor)?.displayParts)
        .replace(/\s+/g, ' '),
    errors: () =>
      service
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  };
}
