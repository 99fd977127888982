import { parse, type ParseError } from '@babel/parser';
import babelTraverse, { type NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { VISITOR_KEYS } from '@babel/types';
import { DiagnosticError, ROLLUP_ADVICE, type Place } from '../diagnostics';
import type { Source } from '../types';
import { Editor } from './editor';
import { TYPESCRIPT } from './find-import';
import type { Library } from './libraries';
import { balanceLongChains } from './long-chains';
import { childrenOf } from './paths';

// The package is CommonJS. Node gives its whole `exports` as the default, and bundlers do not.
const traverse = (babelTraverse as { default?: typeof babelTraverse }).default ?? babelTraverse;

const filesByProgram = new WeakMap<t.Node, SourceFile>();

/** One parsed file, and the edits made to it. */
export class SourceFile {
  /** The path that the user knows the file by. */
  readonly path: string;
  readonly code: string;
  readonly root: NodePath<t.Program>;
  readonly comments: readonly t.Comment[];
  /** Every node, by type, so that the file is walked once however many steps look at it. */
  readonly nodes = new Map<string, NodePath[]>();
  readonly editor: Editor;
  /** What each import specifier leads to. */
  readonly imports = new Map<string, SourceFile | Library>();
  readonly isExterns: boolean;
  isImported = false;

  constructor(
    source: Source,
    /** The path that the compiler knows it by. */
    readonly name: string,
    /** The package that the user's code imports to reach the file, if it is not the user's own. */
    readonly packageName?: string,
  ) {
    this.path = source.path;
    this.code = source.code.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    try {
      const tree = parse(this.code, {
        sourceType: 'unambiguous',
        plugins: ['jsx'],
        // A cast is a comment before parentheses, so these have to be seen.
        createParenthesizedExpressions: true,
      });
      this.comments = tree.comments ?? [];
      balanceLongChains(tree);
      traverse(tree, { enter: (path) => this.#index(path) });
      filesByProgram.set(tree.program, this);
    } catch (error) {
      throw syntaxError(this.path, error as Error);
    }
    this.root = this.nodes.get('Program')?.[0] as NodePath<t.Program>;
    this.editor = new Editor(this.code);
    this.isExterns = this.comments.some(({ value }) => /^\*(?:[^]*[\s*])?@externs\b/.test(value));
  }

  /** Whether the file is part of a package, so that the user cannot change it. */
  get isDependency(): boolean {
    return this.packageName !== undefined;
  }

  get isModule(): boolean {
    return this.isImported || this.root.node.sourceType === 'module';
  }

  /** Whether the file uses a name that it does not declare. */
  usesGlobal(name: string): boolean {
    return Object.hasOwn(this.root.scope.globals, name);
  }

  #index(path: NodePath): void {
    const sameType = this.nodes.get(path.node.type);
    if (sameType) sameType.push(path);
    else this.nodes.set(path.node.type, [path]);
  }
}

function syntaxError(file: string, error: Error & Partial<ParseError>): DiagnosticError {
  const { loc, message } = error;
  const place = { file, line: loc?.line ?? 0, column: loc ? loc.column + 1 : 0 };
  if (TYPESCRIPT.test(file)) {
    const text = `This is TypeScript.${ROLLUP_ADVICE}`;
    return new DiagnosticError(place, 'KEYTREE_SYNTAX_ERROR', text);
  }
  const reason =
    error instanceof RangeError ? 'The code is nested too deeply'
    : 'missingPlugin' in error ? 'This is not standard JavaScript or JSX'
    : message.replace(/\.? \(\d+:\d+\)$/, '');
  return new DiagnosticError(place, 'KEYTREE_SYNTAX_ERROR', `Syntax error: ${reason}.`);
}

export function fileOf({ scope }: NodePath): SourceFile {
  return filesByProgram.get(scope.getProgramParent().block) as SourceFile;
}

export function placeOf(path: NodePath): Place {
  const { line, column } = (path.node.loc as t.SourceLocation).start;
  return { file: fileOf(path).path, line, column: column + 1 };
}

/** The innermost code at a place. */
export function pathAt(outer: NodePath, place: Place): NodePath {
  const isBefore = ({ line, column }: t.SourceLocation['start']): boolean =>
    (line - place.line || column + 1 - place.column) <= 0;
  const inner = (VISITOR_KEYS[outer.node.type] ?? [])
    .flatMap((key) => childrenOf(outer, key))
    .find(({ node: { loc } }) => loc && isBefore(loc.start) && !isBefore(loc.end));
  return inner ? pathAt(inner, place) : outer;
}

export function nodesOf<TType extends t.Node['type']>(
  files: readonly SourceFile[],
  ...types: TType[]
): NodePath<Extract<t.Node, { type: TType }>>[] {
  const found: NodePath[] = [];
  for (const { nodes } of files) {
    for (const type of types) nodes.get(type)?.forEach((path) => found.push(path));
  }
  return found as NodePath<Extract<t.Node, { type: TType }>>[];
}

/** The strings after `from`, in a file's imports and re-exports. */
export function specifiersOf({ root }: SourceFile): NodePath<t.StringLiteral>[] {
  const sources = childrenOf(root, 'body').flatMap((it) => childrenOf(it, 'source'));
  return sources as NodePath<t.StringLiteral>[];
}
