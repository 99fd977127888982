import { isDoc } from '../program/jsdoc';
import type { SourceFile } from '../program/source-file';

/** Only JSDoc that was written for the compiler has a `!` or a bare `?` in a type, or these tags. */
const FOR_THE_COMPILER = /[{(<|]!\w|\{\?\}|@(define|export|externs|nocollapse|record|struct)\b/;

/** What TypeScript and documentation generators read in JSDoc, and the compiler does not. */
const FOR_OTHER_TOOLS = [
  /@(callback|import|prop|property|satisfies)\b/,
  /@\w+\s*\{function\}/,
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
    const isForeign = docs.some(({ value }) => FOR_OTHER_TOOLS.some((it) => it.test(value)));
    if (file.isDependency || isForeign) for (const doc of docs) file.editor.makePlain(doc);
  }
}

export function isWrittenForCompiler({ comments }: SourceFile): boolean {
  return comments.some((comment) => isDoc(comment) && FOR_THE_COMPILER.test(comment.value));
}
