import { Buffer, isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { DiagnosticError } from '../diagnostics';

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
};

/** One name for a file, whichever links lead to it. The file need not exist. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  const absolute = resolve(path);
  const parent = dirname(absolute);
  return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
}

/** Reads a source file in UTF-8 or UTF-16. Any other encoding would be a guess, and is an error. */
export function readFile(path: string): string {
  const bytes = readBytes(path);
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw unreadable(path, 'it is in UTF-32. Save it as UTF-8');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = encoding === 'utf-8' ? firstInvalidLine(bytes) : 0;
    throw unreadable(path, `it is not valid ${encoding.toUpperCase()}. Save it as UTF-8`, line);
  }
}

/** Reads a file that is only searched for words in ASCII, so that a wrong byte does not matter. */
export function readLoosely(path: string): string {
  const bytes = readBytes(path);
  const encoding = encodingOf(bytes);
  return new TextDecoder(encoding === 'utf-32' ? 'utf-8' : encoding).decode(bytes);
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw unreadable(path, REASONS[code] ?? message);
  }
}

/** Goes by the byte-order mark or, without one, by the zero bytes of a first ASCII character. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(0000....|....0000)$/.test(start)) return 'utf-32';
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00..)/.test(start)) return 'utf-16be';
  return 'utf-8';
}

function firstInvalidLine(bytes: Buffer): number {
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1;
}

function unreadable(file: string, reason: string, line = 0): DiagnosticError {
  const place = { file, line, column: line === 0 ? 0 : 1 };
  return new DiagnosticError(place, 'KEYTREE_UNREADABLE_FILE', `Cannot read the file: ${reason}.`);
}
