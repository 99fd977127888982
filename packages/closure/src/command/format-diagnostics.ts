import { codeFrameColumns } from '@babel/code-frame';
import { readFile } from '../program/read-file';
import type { Diagnostic } from '../types';

/** A frame of a longer line, such as minified code, would fill the screen and show nothing. */
const MAX_FRAME_LENGTH = 2000;

/** Diagnostics as a person reads them: place, message and code frame, and then a count. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[]): string {
  if (diagnostics.length === 0) return '';
  const errors = diagnostics.filter(({ level }) => level === 'error').length;
  const summary = `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`;
  return `${[...diagnostics.map(format), summary].join('\n\n')}\n`;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function format(diagnostic: Diagnostic): string {
  const { file, line, column, level, key, message } = diagnostic;
  const place = line === 0 ? file || 'keytree-closure' : `${file}:${line}:${column}`;
  const text = `${place}: ${level} ${key}: ${message}\n${frameFor(diagnostic)}`.trimEnd();
  // A control character in the source would be invisible, or would be obeyed by the terminal.
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

function frameFor({ file, line, column }: Diagnostic): string {
  try {
    const frame = line === 0 ? '' : codeFrameColumns(readFile(file), { start: { line, column } });
    return frame.length > MAX_FRAME_LENGTH ? '' : frame;
  } catch {
    // The file is generated, or the diagnostic is that it cannot be read.
    return '';
  }
}
