import type { Comment } from '@babel/types';
import { docOf, isDoc } from '../program/jsdoc';
import { nodesOf, type SourceFile } from '../program/source-file';
import { FUNCTION_TYPES } from '../program/syntax';

/** Only JSDoc that was written for the compiler has a `!` or a bare `?` in a type, or these tags. */
const FOR_THE_COMPILER = /[{(<|]!\w|\{\?\}|@(define|export|externs|nocollapse|record|struct)\b/;

/** What TypeScript and documentation generators read in JSDoc, and the compiler does not. */
const FOR_OTHER_TOOLS = [
  /@(callback|class|import|member[oO]f|prop|property|satisfies)\b/,
  /@\w+\s*\{(function|Any|Boolean|Class|Number|String)\}/,
  /@typedef\s*\{.*\}[ \t]*\w/,
  /@param\s*(\{.*\})?\s*\[?[\w$]+(\[\])?\./,
  /@\w+\s*\{[^@]*?(=>|\?:|\[|&|'|"|import\(|keyof )[^@\n]*\}/,
  /@\w+\s*\{[^@\n]*\b(any|const|unknown|never|object|(Record|Partial|Pick|Omit|Readonly)<|JSX\.)/,
  /@\w+\s*\{[^@\n]*\bReact\.(?!(Pure)?Component\b)/,
];

/**
 * Hides from the compiler the JSDoc of each file that was not written for it: a package's, or one
 * with TypeScript's types. It would give false warnings, and some tags would change the code.
 */
export function hideForeignDocs(files: readonly SourceFile[]): void {
  for (const file of files.filter((it) => !isWrittenForCompiler(it))) {
    const docs = file.comments.filter(isDoc);
    const isForeign = docs.some((doc) => isForOtherTools(doc, file));
    const hidden = file.isDependency || isForeign ? docs : proseBeforeParameters(file);
    for (const doc of hidden) file.editor.makePlain(doc);
  }
}

function isForOtherTools({ value, end }: Comment, { code }: SourceFile): boolean {
  // The compiler's enum is a bare literal.
  const isFrozenEnum = /@enum\b/.test(value) && /^[^;{]*Object\.freeze\(/.test(code.slice(end));
  return isFrozenEnum || FOR_OTHER_TOOLS.some((it) => it.test(value));
}

/** The compiler takes any JSDoc before a parameter for its type. */
function proseBeforeParameters(file: SourceFile): Comment[] {
  return nodesOf([file], ...FUNCTION_TYPES, 'ObjectMethod', 'ClassMethod')
    .flatMap(({ node }) => node.params.flatMap((it) => docOf(it) ?? []))
    .filter(({ value }) => !value.includes('@') && /\w\s+\w|\.\s*$/.test(value));
}

export function isWrittenForCompiler({ comments }: SourceFile): boolean {
  return comments.some((comment) => isDoc(comment) && FOR_THE_COMPILER.test(comment.value));
}
