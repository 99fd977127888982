import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const file = fileURLToPath(new URL('open-in-editor.ts', import.meta.url));
const libraryFile = fileURLToPath(new URL('library.d.ts', import.meta.url));
const texts = new Map<string, string>();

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
  fileExists: (name) => texts.has(name) || ts.sys.fileExists(name),
  getScriptVersion: (name) => texts.get(name) ?? '',
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(texts.get(name) ?? ts.sys.readFile(name) ?? ''),
});

interface Editor {
  completions: () => string[];
  hover: () => string;
  errors: () => string[];
  /** The doc comment that a hover shows, with its tags. */
  comment: () => string;
  /** Whether the name at the cursor is struck through. */
  isDeprecated: () => boolean;
  // Each of these gives offsets in the source, without its `‸`.
  definitions: () => number[];
  references: () => number[];
  /** What a rename changes, or nothing if the editor does not allow it. */
  renamed: () => number[];
}

function offsetsOf(places: readonly ts.DocumentSpan[] = []): number[] {
  const offsets = places.map(({ fileName, textSpan }) => (fileName === file ? textSpan.start : -1));
  return [...new Set(offsets)].sort((first, second) => first - second);
}

/**
 * Opens `source` in the TypeScript language service, with the cursor at its `‸`. It can import
 * `./library`, which has the declarations that are given.
 */
export function openInEditor(source: string, library = ''): Editor {
  const cursor = source.indexOf('‸');
  texts.set(file, source.replace('‸', '')).set(libraryFile, library);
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
    comment() {
      const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, cursor) ?? {};
      const tagTexts = tags.map((tag) => `@${tag.name} ${ts.displayPartsToString(tag.text)}`);
      return [ts.displayPartsToString(documentation), ...tagTexts].join(' ');
    },
    isDeprecated: () =>
      service
        .getSuggestionDiagnostics(file)
        .some(({ start, reportsDeprecated }) => reportsDeprecated && start === cursor),
    definitions: () => offsetsOf(service.getDefinitionAtPosition(file, cursor)),
    references: () => offsetsOf(service.getReferencesAtPosition(file, cursor)),
    renamed: () =>
      service.getRenameInfo(file, cursor, {}).canRename ?
        offsetsOf(service.findRenameLocations(file, cursor, false, false, {}))
      : [],
  };
}
