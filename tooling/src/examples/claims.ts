import { Script } from 'node:vm';
import ts from 'typescript';

/** A comment that says what the statement before it gives (`=> literal`) or throws. */
export type Claim = { line: number; statement: ts.ExpressionStatement } & (
  { literal: string } | { errorName: string; errorMessage: string | undefined }
);

/** A comment that looks like a claim and cannot be checked. */
interface Unchecked {
  line: number;
  message: string;
}

interface Comment {
  line: number;
  text: string;
  /** Where the token before the comment ends. */
  after: number;
}

/** Wider than what can be checked, so that a near miss is reported and not skipped. */
export const LOOKS_LIKE_CLAIM = /\/[/*]\s*(=>|throws\b)/;

const lineAt = (source: ts.SourceFile, position: number): number =>
  source.getLineAndCharacterOfPosition(position).line + 1;

/** Every comment in order, and the expression statements by where they end. */
function scan(source: ts.SourceFile): [Comment[], Map<number, ts.ExpressionStatement>] {
  const comments = new Map<number, Comment>();
  const statements = new Map<number, ts.ExpressionStatement>();
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node) || ts.isJsxText(node)) return;
    if (ts.isExpressionStatement(node)) statements.set(node.end, node);
    if (!ts.isToken(node)) return node.getChildren().forEach(visit);
    const add = (start: number, end: number): void => {
      const text = source.text.slice(start, end);
      comments.set(start, { line: lineAt(source, start), text, after: node.pos });
    };
    ts.forEachTrailingCommentRange(source.text, node.pos, add);
    ts.forEachLeadingCommentRange(source.text, node.pos, add);
  };
  visit(source);
  return [[...comments.values()], statements];
}

/** The text of the `//` lines directly below a comment, over which a claim may continue. */
function linesBelow({ line, after }: Comment, comments: Comment[]): string[] {
  const lines: string[] = [];
  for (const next of comments.filter((other) => other.after === after && other.line > line)) {
    const isPlain = /^\/\/(?!\s*@ts-)/.test(next.text) && !LOOKS_LIKE_CLAIM.test(next.text);
    if (!isPlain || next.line !== line + lines.length + 1) break;
    lines.push(next.text.slice('//'.length).trim());
  }
  return lines;
}

function isExpression(text: string): boolean {
  try {
    new Script(`(${text})`);
    return true;
  } catch {
    return false;
  }
}

function readClaim(
  { line, text }: Comment,
  statement: ts.ExpressionStatement | undefined,
  below: string[],
): Claim | Unchecked {
  const distance = statement ? line - lineAt(statement.getSourceFile(), statement.end) : Infinity;
  if (!statement || distance > 1) {
    return { line, message: 'A result must come right after an expression statement.' };
  }

  const result = /^\/\/\s*=>(.*)/.exec(text);
  if (result) {
    // A literal ends on the first line that completes it, so ordinary comments can follow.
    const lines = [result[1], ...below];
    const literal = lines.map((_, last) => lines.slice(0, last + 1).join(' ')).find(isExpression);
    if (literal) return { line, statement, literal };
    return { line, message: 'What follows "=>" must be a JavaScript expression.' };
  }

  // Nothing marks the end of a message, so only one that starts on its own line continues.
  const whole = distance === 1 && text.includes(':') ? [text, ...below].join(' ') : text;
  const [, errorName, errorMessage] = /^\/\/\s*throws (\w+)(?:: (.+))?$/.exec(whole.trim()) ?? [];
  if (errorName) return { line, statement, errorName, errorMessage };
  return { line, message: 'Write "// => literal" or "// throws Name", then ": message" if any.' };
}

export function findClaims(source: ts.SourceFile): { claims: Claim[]; unchecked: Unchecked[] } {
  const [comments, statements] = scan(source);
  const claims: Claim[] = [];
  const unchecked: Unchecked[] = [];
  for (const comment of comments.filter(({ text }) => LOOKS_LIKE_CLAIM.test(text))) {
    const found = readClaim(comment, statements.get(comment.after), linesBelow(comment, comments));
    // A statement has one outcome, so a second claim about it is left without a statement.
    statements.delete(comment.after);
    if ('statement' in found) claims.push(found);
    else unchecked.push(found);
  }
  return { claims, unchecked };
}
