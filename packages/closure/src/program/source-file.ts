import { parse, type ParseError } from '@babel/parser';
import type * as t from '@babel/types';
import { DiagnosticError, type Place } from '../diagnostics';
import type { Source } from '../types';
import { Editor } from './editor';
import type { Library } from './libraries';
import { growPaths, NodePath } from './node-path';
import { Scopes } from './scopes';

/** One parsed file, and the edits made to it. */
export class SourceFile {
  /** The path that the user knows the file by. */
  readonly path: string;
  readonly code: string;
  readonly root: NodePath<t.Program>;
  readonly comments: readonly t.Comment[];
  /** Every node, by type, so that the file is walked once however many features look at it. */
  readonly nodes = new Map<string, NodePath[]>();
  readonly scopes: Scopes;
  readonly editor: Editor;
  /** What each import specifier leads to. */
  readonly imports = new Map<string, SourceFile | Library>();
  readonly isExterns: boolean;
  isImported = false;

  constructor(
    source: Source,
    /** The path that the compiler knows it by. */
    readonly name: string,
    /** Whether the file was reached through a package name, so that the user cannot change it. */
    readonly isDependency: boolean,
  ) {
    this.path = source.path;
    this.code = source.code.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    try {
      const { program, comments } = parse(this.code, {
        sourceType: 'unambiguous',
        plugins: ['jsx'],
        // A cast is a comment before parentheses, so these have to be seen.
        createParenthesizedExpressions: true,
      });
      this.comments = comments ?? [];
      this.root = new NodePath(program, undefined, 'program', this);
      growPaths(this.root, (path) => {
        const sameType = this.nodes.get(path.node.type);
        if (sameType) sameType.push(path);
        else this.nodes.set(path.node.type, [path]);
      });
    } catch (error) {
      throw syntaxError(this.path, error as Error);
    }
    this.scopes = new Scopes(this);
    this.editor = new Editor(this.code);
    this.isExterns = this.comments.some(({ value }) => /^\*(?:[^]*[\s*])?@externs\b/.test(value));
  }

  get isModule(): boolean {
    return this.isImported || this.root.node.sourceType === 'module';
  }
}

function syntaxError(file: string, error: Error & Partial<ParseError>): DiagnosticError {
  const { loc, message } = error;
  const place = { file, line: loc?.line ?? 0, column: loc ? loc.column + 1 : 0 };
  const reason =
    error instanceof RangeError ?
      'The code is nested too deeply'
    : message.replace(/\.? \(\d+:\d+\)$/, '');
  return new DiagnosticError(place, 'KEYTREE_SYNTAX_ERROR', `Syntax error: ${reason}.`);
}

export function placeOf({ node, file }: NodePath): Place {
  const { line, column } = (node.loc as t.SourceLocation).start;
  return { file: file.path, line, column: column + 1 };
}
