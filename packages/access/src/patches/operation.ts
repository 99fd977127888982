import { MAX_DEPTH, overLimit, startsWithPattern } from '@keytree/core';
import { isPointer, parsePointer } from './pointer';
import { MALFORMED, nameOf, patchError, type Progress } from './progress';

/** A well-formed operation, with the keys of its pointers. */
export type Operation =
  | { op: 'add' | 'replace' | 'test'; path: string[]; value: unknown }
  | { op: 'remove'; path: string[] }
  | { op: 'move'; path: string[]; from: string[] }
  | { op: 'copy'; path: string[]; from: string[] };

type Fields = { op?: unknown; path?: unknown; from?: unknown; value?: unknown };

/** Checks one item of a patch, which may be anything, without a look at the data. */
export function readOperation(progress: Progress, item: unknown): Operation {
  const fields = Object(item) as Fields;
  const { op, value } = fields;
  const path = readPointer(progress, 'path', fields.path);
  switch (op) {
    case 'add':
    case 'replace':
    case 'test':
      if (value !== undefined) return { op, path, value };
      throw patchError(progress, MALFORMED, 'value is missing. Use null for no value');
    case 'remove':
      if (path.length > 0) return { op, path };
      throw patchError(progress, MALFORMED, 'cannot remove the root. Replace it with null');
    case 'move':
    case 'copy': {
      const from = readPointer(progress, 'from', fields.from);
      const isInside = path.length > from.length && startsWithPattern(path, from);
      if (op === 'copy' || !isInside) return { op, path, from };
      throw patchError(progress, MALFORMED, 'cannot move a value into itself. Copy it');
    }
    default:
      throw patchError(
        progress,
        MALFORMED,
        'op is unknown. Use add, remove, replace, move, copy or test',
      );
  }
}

function readPointer(progress: Progress, name: string, pointer: unknown): string[] {
  if (!isPointer(pointer))
    throw patchError(progress, MALFORMED, `${name} is no JSON Pointer. Write it as "/lines/0"`);
  const keys = parsePointer(pointer);
  if (keys.length > MAX_DEPTH) throw overLimit(nameOf(progress), name, `${MAX_DEPTH} levels`);
  if (keys.includes('__proto__'))
    throw patchError(progress, MALFORMED, '"__proto__" is unsafe. Use another key');
  return keys;
}
