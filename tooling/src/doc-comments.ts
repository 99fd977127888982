import { relative } from 'node:path';
import ts from 'typescript';
import { compilerOptions } from './examples/compile';
import { fencesOfMarkdown, markdownOf } from './examples/fences';
import type { Problem } from './problem';
import { root, type EntryPoint } from './workspace';

function hasExample(comment: ts.JSDoc): boolean {
  const [, ...examples] = markdownOf(comment).split(/^\s*@example\b/m);
  return examples.some((text) =>
    fencesOfMarkdown({ file: '', text }).some(({ extension, code }) => extension && code.trim()),
  );
}

/** What the libraries share is not in the reference, so it needs no example. */
function isInternal({ tags }: ts.JSDoc): boolean {
  return !!tags?.some(({ tagName }) => tagName.text === 'internal');
}

function faultOf({ declarations = [] }: ts.Symbol): string | undefined {
  const comments = declarations
    .flatMap((node) => ts.getJSDocCommentsAndTags(node))
    .filter(ts.isJSDoc);
  if (!comments.some(({ comment }) => comment)) return 'has no doc comment that describes it';
  if (!comments.some((comment) => hasExample(comment) || isInternal(comment)))
    return 'has no @example in a fence that is run';
  return undefined;
}

/** Finds the exports that lack a description or an example, in the declarations that we ship. */
export function checkDocComments(entryPoints: EntryPoint[]): Problem[] {
  const paths = entryPoints.map(({ declarations }) => declarations);
  const program = ts.createProgram(paths, { ...compilerOptions, types: [] });
  const checker = program.getTypeChecker();

  return entryPoints.flatMap(({ specifier, declarations }) => {
    const file = relative(root, declarations);
    const source = program.getSourceFile(declarations);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) return { file, message: `${specifier} exports nothing.` };

    return checker.getExportsOfModule(module).flatMap((symbol) => {
      const isAlias = symbol.flags & ts.SymbolFlags.Alias;
      const fault = faultOf(isAlias ? checker.getAliasedSymbol(symbol) : symbol);
      return fault ? { file, message: `"${symbol.name}" of ${specifier} ${fault}.` } : [];
    });
  });
}
