import type { NodePath } from '@babel/traverse';

/**
 * What a piece of generated code is for. No source map leads back from such code, so a comment
 * before it gives the number of its note, and the note says what to do with a diagnostic in it.
 */
export interface Note {
  readonly origin: NodePath;
  readonly purpose: Purpose;
  readonly length: number;
}

export interface Purpose {
  /** What the code checks the type of, as in `Prop "size" of Button`. */
  readonly subject?: string;
  /** Whether the code is a cast, at which the compiler reports a misuse of the value inside. */
  readonly isCast?: boolean;
  /** Whether the code is the only copy of a type that the user wrote. */
  readonly isUsers?: boolean;
}

/** Marks one line of generated code as standing for `origin`. */
export function noted(
  notes: Note[],
  origin: NodePath,
  code: string,
  purpose: Purpose = {},
): string {
  notes.push({ origin, purpose, length: code.length });
  return `/*@keytree${notes.length - 1}*/${code}`;
}

/** The note for the generated code at a column, which counts from 0, if the code is generated. */
export function noteAt(notes: readonly Note[], line: string, column: number): Note | undefined {
  const marker = [...line.slice(0, column).matchAll(/\/\*@keytree(\d+)\*\//g)].at(-1);
  const note = marker && notes[Number(marker[1])];
  return note && column < marker.index + marker[0].length + note.length ? note : undefined;
}
