import type * as t from '@babel/types';
import { isExpression } from '@babel/types';
import MagicString from 'magic-string';
import { docOf, hasTag } from './jsdoc';

export interface Range {
  readonly start: number;
  readonly end: number;
  /** The code in the range, if that is one node. */
  readonly node?: t.Node;
}

/** The text of a node or a comment. That of a cast includes the comment which makes it one. */
export function rangeOf(node: t.Node | t.Comment): Range {
  const cast = node.type === 'ParenthesizedExpression' ? docOf(node) : undefined;
  const range = { start: (cast ?? node).start as number, end: node.end as number };
  return node.type === 'CommentBlock' || node.type === 'CommentLine' ? range : { ...range, node };
}

const NEXT_TOKEN = /(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(.?)/y;

/** The first character after a range that is not white space or a comment, and where it ends. */
export function characterAfter(code: string, range: Range): { text: string; end: number } {
  NEXT_TOKEN.lastIndex = range.end;
  return { text: NEXT_TOKEN.exec(code)?.[1] ?? '', end: NEXT_TOKEN.lastIndex };
}

/** An item of a list, with the comma after it if there is one. */
export function withNextComma(code: string, range: Range): Range {
  const { text, end } = characterAfter(code, range);
  return text === ',' ? { start: range.start, end } : range;
}

interface Wrap extends Range {
  readonly before: string;
  readonly after: string;
}

interface Replacement extends Range {
  readonly text: string;
  /** Whether the text that is put around the same range goes too. */
  readonly isErased: boolean;
}

/**
 * Collects the edits to one file. They nest as the code does, in whatever order they are made, so
 * the steps need not know of each other.
 */
export class Editor {
  readonly #code: string;
  readonly #wraps: Wrap[] = [];
  readonly #insertions: Wrap[] = [];
  readonly #replacements: Replacement[] = [];
  readonly #tags = new Map<t.Node, Set<string>>();

  constructor(code: string) {
    this.#code = code;
  }

  /** Puts text around a range, outside whatever was put around the same range before. */
  wrap(range: Range, before: string, after: string): void {
    // As the argument of a call, `a, b` would be two.
    const [open, close] = range.node?.type === 'SequenceExpression' ? ['(', ')'] : ['', ''];
    this.#wraps.push({ ...range, before: before + open, after: close + after });
  }

  /** Replaces a range, which may be empty, and every edit inside it. What is around it stays. */
  replace(range: Range, text: string): void {
    if (range.start === range.end) this.#insert(range.start, text);
    else this.#replacements.push({ ...range, text, isErased: false });
  }

  /** Replaces a range, every edit inside it, and what is put around exactly that range. */
  erase(range: Range, text = ''): void {
    this.#replacements.push({ ...range, text, isErased: true });
  }

  /** Adds a statement after another. */
  addStatement(after: t.Node, statement: string): void {
    const range = rangeOf(after);
    this.wrap(range, '', `${this.#code[range.end - 1] === ';' ? '' : ';'}\n${statement}`);
  }

  /** Adds code at the start of a block or a class, after any directive such as `'use strict'`. */
  addFirstInside(block: t.Node, code: string): void {
    const directive = block.type === 'BlockStatement' ? block.directives.at(-1) : undefined;
    if (directive) this.addStatement(directive, code);
    else this.#insert(rangeOf(block).start + '{'.length, code);
  }

  /** Adds a line before all the code, and after any that were added in this way. */
  addFirstLine(line: string): void {
    const hashbang = /^#!.*\n?/.exec(this.#code)?.[0] ?? '';
    this.#insert(hashbang.length, `${line}\n`);
  }

  /** Turns JSDoc into an ordinary comment, for the compiler and for the pre-pass. */
  makePlain(doc: t.Comment): void {
    const star = rangeOf(doc).start + '/*'.length;
    this.replace({ start: star, end: star + 1 }, ' ');
    doc.value = '';
  }

  addLastLine(line: string): void {
    this.#insert(this.#code.length, `\n${line}`);
  }

  /** Adds tags to a node's JSDoc comment, except those that it has. */
  annotate(node: t.Node, ...tags: string[]): void {
    const doc = docOf(node);
    const missing = tags.filter((tag) => !hasTag(doc, tag.replace(/^@| .*/g, '')));
    this.#tags.set(node, new Set([...(this.#tags.get(node) ?? []), ...missing]));
  }

  removeTag(doc: t.Comment | undefined, tag: string): void {
    const match = doc && new RegExp(`@${tag}\\b`).exec(doc.value);
    if (!match) return;
    const start = rangeOf(doc).start + '/*'.length + match.index;
    this.erase({ start, end: start + match[0].length });
  }

  /** Applies the edits. Call it once. */
  finish(): MagicString {
    for (const [node, tags] of this.#tags) this.#writeTags(node, [...tags].join(' '));
    const replacements = this.#replacements.sort(innerFirst);
    // For each character, the outermost replacement that covers it.
    const covers = new Array<Replacement | undefined>(this.#code.length);
    for (const it of replacements) covers.fill(it, it.start, it.end);

    const text = new MagicString(this.#code);
    for (const wrap of [...this.#wraps.sort(innerFirst), ...this.#insertions]) {
      const { start, end, before, after } = wrap;
      const cover = covers[start];
      if (cover && removes(cover, wrap)) continue;
      text.prependRight(start, this.#apart(start, before)).appendLeft(end, after);
    }
    for (const it of replacements) {
      if (covers[it.start] === it) text.update(it.start, it.end, this.#apart(it.start, it.text));
    }
    return text;
  }

  /** The text goes between the code that ends at a position and the code that starts there. */
  #insert(position: number, text: string): void {
    this.#insertions.push({ start: position, end: position, before: '', after: text });
  }

  #writeTags(node: t.Node, tags: string): void {
    const doc = docOf(node);
    // After a description, a tag counts only at the start of a line. A line break ends a `return`.
    if (doc && !this.#followsKeyword(doc)) {
      this.#insert(rangeOf(doc).end - '*/'.length, `\n * ${tags} `);
    } else this.wrap(rangeOf(node), `/** ${tags} */ `, '');
  }

  #followsKeyword(doc: t.Comment): boolean {
    const { start } = rangeOf(doc);
    return /\b(return|throw|yield)[ \t]*$/.test(this.#code.slice(Math.max(start - 40, 0), start));
  }

  /** Keeps new text from running into the word before it, as it would in `return{…}`. */
  #apart(start: number, text: string): string {
    const joint = this.#code.charAt(start - 1) + text.charAt(0);
    return /^[\w$]{2}$/.test(joint) ? ` ${text}` : text;
  }
}

/** A statement with no semicolon has the same range as its expression, and so has `{ a }`'s property. */
function innerFirst(a: Range, b: Range): number {
  const level = ({ node }: Range): number => (node && !isExpression(node) ? 1 : 0);
  return a.end - a.start - (b.end - b.start) || level(a) - level(b);
}

function removes(replacement: Replacement, { start, end }: Wrap): boolean {
  if (start === end) return start > replacement.start;
  const isSameRange = start === replacement.start && end === replacement.end;
  return isSameRange ? replacement.isErased : end <= replacement.end;
}
