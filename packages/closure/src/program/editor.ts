import type * as t from '@babel/types';
import MagicString from 'magic-string';
import { docOf, hasTag } from './jsdoc';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The text of a node or a comment. That of a cast includes the comment which makes it one. */
export function rangeOf(node: t.Node | t.Comment): Range {
  const cast = node.type === 'ParenthesizedExpression' ? docOf(node) : undefined;
  return { start: (cast ?? node).start as number, end: node.end as number };
}

const NEXT_COMMA = /(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*,/y;

/** An item of a list, with the comma after it if there is one. */
export function withNextComma(code: string, { start, end }: Range): Range {
  NEXT_COMMA.lastIndex = end;
  return { start, end: NEXT_COMMA.test(code) ? NEXT_COMMA.lastIndex : end };
}

/** Collects the edits to one file, in such a way that the steps need not know of each other. */
export class Editor {
  readonly #text: MagicString;
  readonly #tags = new Map<t.Node, Set<string>>();
  readonly #erased: [Range, string][] = [];

  constructor(code: string) {
    this.#text = new MagicString(code);
  }

  /** Puts text around a range, outside whatever was put around it before. */
  wrap({ start, end }: Range, before: string, after: string): void {
    this.#text.prependRight(start, this.#apart(start, before)).appendLeft(end, after);
  }

  /** Replaces a range, which may be empty, and keeps what was put around it. */
  replace({ start, end }: Range, text: string): void {
    if (start === end) this.#text.appendLeft(start, text);
    else this.#text.update(start, end, this.#apart(start, text));
  }

  /** Replaces a range and every edit inside it, whether that is made before or after. */
  erase(range: Range, text = ''): void {
    this.#erased.push([range, this.#apart(range.start, text)]);
  }

  /** Adds a statement after another. */
  addStatement(after: t.Node, statement: string): void {
    const { end } = rangeOf(after);
    this.#text.appendLeft(end, `${this.#text.original[end - 1] === ';' ? '' : ';'}\n${statement}`);
  }

  /** Adds code at the start of a block or a class, after any directive such as `'use strict'`. */
  addFirstInside(block: t.Node, code: string): void {
    const directive = block.type === 'BlockStatement' ? block.directives.at(-1) : undefined;
    if (directive) this.addStatement(directive, code);
    else this.#text.appendLeft(rangeOf(block).start + '{'.length, code);
  }

  /** Adds a line before all the code, and after any that were added in this way. */
  addFirstLine(line: string): void {
    const hashbang = /^#!.*\n?/.exec(this.#text.original)?.[0] ?? '';
    this.#text.appendLeft(hashbang.length, `${line}\n`);
  }

  /** Turns JSDoc into an ordinary comment, for the compiler and for the pre-pass. */
  makePlain(doc: t.Comment): void {
    const star = rangeOf(doc).start + '/*'.length;
    this.#text.update(star, star + 1, ' ');
    doc.value = '';
  }

  addLastLine(line: string): void {
    this.#text.append(`\n${line}`);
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

  /** Applies the edits that had to wait for all others. Call it once. */
  finish(): MagicString {
    for (const [node, tags] of this.#tags) {
      const doc = docOf(node);
      const text = [...tags].join(' ');
      // After a description, a tag counts only at the start of a line. A line break ends a `return`.
      if (doc && !this.#followsKeyword(doc))
        this.#text.appendLeft(rangeOf(doc).end - '*/'.length, `\n * ${text} `);
      else this.#text.prependRight(rangeOf(node).start, `/** ${text} */ `);
    }
    // Inner ranges first: an edited range cannot be split.
    this.#erased.sort(([a], [b]) => a.end - a.start - (b.end - b.start));
    for (const [{ start, end }, text] of this.#erased) this.#text.overwrite(start, end, text);
    return this.#text;
  }

  #followsKeyword(doc: t.Comment): boolean {
    const { start } = rangeOf(doc);
    return /\b(return|throw|yield)[ \t]*$/.test(
      this.#text.original.slice(Math.max(start - 40, 0), start),
    );
  }

  /** Keeps new text from running into the word before it, as it would in `return{…}`. */
  #apart(start: number, text: string): string {
    const joint = this.#text.original.charAt(start - 1) + text.charAt(0);
    return /^[\w$]{2}$/.test(joint) ? ` ${text}` : text;
  }
}
