import { parse, type ParseError } from '@babel/parser';
import traverseModule, { type NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { DiagnosticError, type Place } from '../diagnostics';
import type { Source } from '../types';
import { Editor } from './editor';
import type { Library } from './libraries';

/** One parsed file, and the edits made to it. */
export interface SourceFile {
  /** The path that the user knows the file by. */
  readonly path: string;
  /** The path that the compiler knows it by. */
  readonly name: string;
  readonly code: string;
  readonly root: NodePath<t.Program>;
  readonly comments: readonly t.Comment[];
  /** Every node, by type, so that the file is walked once however many features look at it. */
  readonly nodes: ReadonlyMap<string, readonly NodePath[]>;
  readonly editor: Editor;
  /** What each import specifier leads to. */
  readonly imports: Map<string, SourceFile | Library>;
  /** Whether the file was reached through a package name, so that the user cannot change it. */
  readonly isDependency: boolean;
  readonly isExterns: boolean;
  isImported: boolean;
}

// Node hands an ES module the whole of `exports`, where bundlers hand it the default.
const traverse = (traverseModule as { default?: typeof traverseModule }).default ?? traverseModule;

const filesByProgram = new WeakMap<t.Node, SourceFile>();

export function parseFile(source: Source, name: string, isDependency: boolean): SourceFile {
  const code = source.code.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const nodes = new Map<string, NodePath[]>();
  const ast = withSyntaxErrors(source.path, () => {
    const parsed = parse(code, {
      sourceType: 'unambiguous',
      plugins: ['jsx'],
      // A cast is a comment before parentheses, so these have to be seen.
      createParenthesizedExpressions: true,
    });
    traverse(parsed, {
      enter(path) {
        const sameType = nodes.get(path.type);
        if (sameType) sameType.push(path);
        else nodes.set(path.type, [path]);
      },
    });
    return parsed;
  });
  const comments = ast.comments ?? [];
  const file: SourceFile = {
    path: source.path,
    name,
    code,
    root: nodes.get('Program')?.[0] as NodePath<t.Program>,
    comments,
    nodes,
    editor: new Editor(code),
    imports: new Map(),
    isDependency,
    isExterns: comments.some(({ value }) => /^\*(?:[^]*[\s*])?@externs\b/.test(value)),
    isImported: false,
  };
  filesByProgram.set(ast.program, file);
  return file;
}

function withSyntaxErrors<TResult>(file: string, read: () => TResult): TResult {
  try {
    return read();
  } catch (error) {
    const { loc, message } = error as Error & Partial<ParseError>;
    const place = { file, line: loc?.line ?? 0, column: loc ? loc.column + 1 : 0 };
    const reason =
      error instanceof RangeError ?
        'The code is nested too deeply'
      : message.replace(/\.? \(\d+:\d+\)$/, '');
    throw new DiagnosticError(place, 'KEYTREE_SYNTAX_ERROR', `Syntax error: ${reason}.`);
  }
}

export function isModule(file: SourceFile): boolean {
  return file.isImported || file.root.node.sourceType === 'module';
}

export function fileOf(path: NodePath): SourceFile {
  return filesByProgram.get(path.scope.getProgramParent().block) as SourceFile;
}

export function editorOf(path: NodePath): Editor {
  return fileOf(path).editor;
}

export function placeOf(path: NodePath): Place {
  const { line, column } = (path.node.loc as t.SourceLocation).start;
  return { file: fileOf(path).path, line, column: column + 1 };
}

export function nodesOf<TType extends t.Node['type']>(
  files: readonly SourceFile[],
  ...types: TType[]
): NodePath<Extract<t.Node, { type: TType }>>[] {
  return files.flatMap((file) => types.flatMap((type) => file.nodes.get(type) ?? [])) as never;
}
