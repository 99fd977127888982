import type { NodePath } from '@babel/traverse';
import { diagnostic, externalAdvice, type Key } from '../diagnostics';
import type { Diagnostic } from '../types';
import type { Library } from './libraries';
import type { Note } from './notes';
import type { Resolver } from './resolver';
import { fileOf, placeOf, type SourceFile } from './source-file';

/** The files of one compilation, and what the pre-pass gathers about them all. */
export interface Program {
  /** The sources and all that they import, in running order. */
  readonly loaded: readonly SourceFile[];
  /** The same, without externs. */
  readonly files: readonly SourceFile[];
  /** The user's own externs. */
  readonly externs: readonly SourceFile[];
  /** The external modules, in running order. */
  readonly libraries: readonly Library[];
  readonly resolver: Resolver;
  readonly diagnostics: Diagnostic[];
  readonly notes: Note[];
}

/** Reports a fault in the user's code. A package's own faults are not the user's to mend. */
export function report(program: Program, path: NodePath, key: Key, message: string): void {
  if (fileOf(path).isDependency && key !== 'KEYTREE_UNSUPPORTED') return;
  const advice = externalAdvice(fileOf(path).packageName);
  program.diagnostics.push(diagnostic(placeOf(path), key, message + advice));
}

/** Whether the user's own externs declare a global. */
export function isInExterns({ externs }: Program, name: string): boolean {
  return externs.some(({ root }) => root.scope.hasOwnBinding(name));
}
