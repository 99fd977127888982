import { diagnostic, type Key } from '../diagnostics';
import type { Diagnostic } from '../types';
import type { NodePath } from './node-path';
import type { Note } from './notes';
import type { Resolver } from './resolver';
import { placeOf, type SourceFile } from './source-file';

/** The files of one compilation, and what the pre-pass gathers about them all. */
export interface Program {
  /** In running order, without externs. */
  readonly files: readonly SourceFile[];
  readonly resolver: Resolver;
  readonly diagnostics: Diagnostic[];
  readonly notes: Note[];
}

/** Reports a fault in the user's code. A package's own faults are not the user's to mend. */
export function report(program: Program, path: NodePath, key: Key, message: string): void {
  if (path.file.isDependency && key !== 'KEYTREE_UNSUPPORTED') return;
  program.diagnostics.push(diagnostic(placeOf(path), key, message));
}
