import type { Comment } from '@babel/types';
import { docOf, hasTag, isDoc } from '../program/jsdoc';
import { nodesOf, type SourceFile } from '../program/source-file';
import { FUNCTION_TYPES } from '../program/syntax';

/** Only JSDoc that was written for the compiler has a `!` or a bare `?` in a type, or these tags. */
const FOR_THE_COMPILER =
  /@\w+\s*\{([^@}]*[{(<|])?!\w|\{\?\}|@(define|externs|nocollapse|record|struct)\b/;

const EXPORT_TAG = /@export\b/;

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
    const docs = docsOf(file);
    const isForeign = file.isDependency || docs.some((doc) => isForOtherTools(doc, file));
    const casts = castsIn(file).filter(
      (it) => isForOtherTools(it, file) || (isForeign && !FOR_THE_COMPILER.test(it.value)),
    );
    const hidden = [...(isForeign ? docs : proseBeforeParameters(file)), ...casts];
    for (const doc of hidden) file.editor.makePlain(doc);
  }
}

function isForOtherTools(doc: Comment, file: SourceFile): boolean {
  const { value, end } = doc;
  // The compiler's enum is a bare literal.
  const isFrozenEnum =
    /@enum\b/.test(value) && /^[^;{]*Object\.freeze\(/.test(file.code.slice(end));
  return isFrozenEnum || describesExport(doc, file) || FOR_OTHER_TOOLS.some((it) => it.test(value));
}

/** The compiler takes any JSDoc before a parameter for its type. */
function proseBeforeParameters(file: SourceFile): Comment[] {
  return nodesOf([file], ...FUNCTION_TYPES, 'ObjectMethod', 'ClassMethod')
    .flatMap(({ node }) => node.params.flatMap((it) => docOf(it) ?? []))
    .filter(({ value }) => !value.includes('@') && /\w\s+\w|\.\s*$/.test(value));
}

/** The compiler's `@export` makes a global or keeps a name. Editors put one on any exported function. */
function describesExport({ value, end }: Comment, file: SourceFile): boolean {
  return EXPORT_TAG.test(value) && /^\s*export\s/.test(file.code.slice(end));
}

function castsIn(file: SourceFile): Comment[] {
  return nodesOf([file], 'ParenthesizedExpression')
    .flatMap(({ node }) => docOf(node) ?? [])
    .filter((doc) => hasTag(doc, 'type'));
}

/** The JSDoc that tells whom a file was written for. A cast is about one expression, and does not. */
function docsOf(file: SourceFile): Comment[] {
  const casts = new Set(castsIn(file));
  return file.comments.filter((it) => isDoc(it) && !casts.has(it));
}

const verdicts = new WeakMap<SourceFile, boolean>();

export function isWrittenForCompiler(file: SourceFile): boolean {
  if (!verdicts.has(file)) {
    const docs = docsOf(file);
    const tagged = docs.filter(({ value }) => EXPORT_TAG.test(value));
    const exportsNames = tagged.length > 0 && !tagged.some((doc) => describesExport(doc, file));
    verdicts.set(file, exportsNames || docs.some(({ value }) => FOR_THE_COMPILER.test(value)));
  }
  return verdicts.get(file) as boolean;
}
