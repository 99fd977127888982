import { fromMarkdown } from 'mdast-util-from-markdown';
import ts from 'typescript';
import { visit } from 'unist-util-visit';
import type { Document } from '../workspace';

/** A block of code in a page or a doc comment. */
export interface Fence {
  file: string;
  /** The line of `file` on which the code starts. */
  line: number;
  code: string;
  /** How to compile the code. Absent for other languages, and for a fence marked `no-check`. */
  extension: string | undefined;
}

const EXTENSIONS = new Map([
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['tsx', 'tsx'],
  ['js', 'js'],
  ['javascript', 'js'],
  ['jsx', 'jsx'],
]);

/** The fences of some Markdown, which starts on `firstLine` of its file. */
export function fencesOfMarkdown({ file, text }: Document, firstLine = 1): Fence[] {
  const fences: Fence[] = [];
  visit(fromMarkdown(text), 'code', ({ lang, meta, value, position }) => {
    const isExempt = meta?.split(' ').includes('no-check');
    const extension = isExempt ? undefined : EXTENSIONS.get(lang?.toLowerCase() ?? '');
    fences.push({ file, line: firstLine + (position?.start.line ?? 0), code: value, extension });
  });
  return fences;
}

/** A doc comment without its frame, line for line. */
export function markdownOf(comment: ts.JSDoc): string {
  return comment
    .getText()
    .slice('/**'.length, -'*/'.length)
    .replace(/^[ \t]*\* ?/gm, '');
}

/** The fences of every doc comment in a TypeScript file. */
export function fencesOfSource({ file, text }: Document): Fence[] {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const fencesUnder = (node: ts.Node): Fence[] => {
    if (!ts.isJSDoc(node)) return node.getChildren().flatMap(fencesUnder);
    const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    const markdown = markdownOf(node);
    const fences = fencesOfMarkdown({ file, text: markdown }, line);
    // An example with no fence is not run. Passing it on lets its results be reported as unchecked.
    const isUnfenced = fences.length === 0 && markdown.includes('@example');
    return isUnfenced ? [{ file, line, code: markdown, extension: undefined }] : fences;
  };
  return fencesUnder(source);
}
