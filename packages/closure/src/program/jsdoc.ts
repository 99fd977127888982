import type * as t from '@babel/types';

const FILE_TAG = /@(fileoverview|license|preserve)\b/;

/** Matches at the start of `Comp` in `ReactElement<Comp>`, and takes in a `?` that is there. */
export const NULLABLE_INSTANCE = /(?<=\bReactElement\.?<\s*)\??(?=[\w$.]+\s*>)/g;

/** Whether a comment is JSDoc, other than that of a whole file. */
export function isDoc({ type, value }: t.Comment): boolean {
  return type === 'CommentBlock' && value.startsWith('*') && !FILE_TAG.test(value);
}

/** The JSDoc comment that the compiler attaches to a node. */
export function docOf(node: t.Node): t.Comment | undefined {
  return node.leadingComments?.findLast(isDoc);
}

export function hasTag(doc: t.Comment | undefined, ...tags: string[]): boolean {
  return doc !== undefined && new RegExp(`@(${tags.join('|')})\\b`).test(doc.value);
}

/** The type in braces after the first of these tags to have one, on one line. */
export function typeOfTag(doc: t.Comment | undefined, ...tags: string[]): string | undefined {
  const text = doc?.value.replace(/\s*\n\s*\*?\s*/g, ' ').replace(NULLABLE_INSTANCE, '!') ?? '';
  const opening = new RegExp(`@(${tags.join('|')})\\s*\\{`).exec(text);
  if (!opening) return undefined;
  const start = opening.index + opening[0].length;
  let depth = 1;
  for (let index = start; index < text.length; index++) {
    if (text[index] === '{') depth++;
    if (text[index] === '}' && --depth === 0) return text.slice(start, index).trim();
  }
  return undefined;
}

/** The type that a comment gives to a variable or a property. */
export function declaredType(doc: t.Comment | undefined): string | undefined {
  return typeOfTag(doc, 'type', 'const', 'private', 'protected', 'public', 'package');
}
