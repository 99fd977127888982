// The first step: the entries become a tree of keys. A position is only a key here, so a large one
// costs no more than a small one.
import { MAX_DEPTH, MAX_VALUES, overLimit, quotePath } from '@keytree/core';
import { assertEntry } from '../base/entries';
import { caller, readFieldName } from './field-name';

/** What was posted at one key: either values, or keys below it. */
export interface Field {
  /** The first name that led here, for errors. */
  name: string;
  children: Map<string, Field> | undefined;
  values: unknown[] | undefined;
  /** Whether a name that led here ended in `[]`. */
  isList: boolean;
}

const MAX_NAME_LENGTH = 1000;

export function emptyField(name: string): Field {
  return { name, children: undefined, values: undefined, isList: false };
}

/** Reads the entries one by one, and stops at the first that is wrong or over a limit. */
export function readFields(entries: Iterable<unknown>, maxFields: number, maxDepth: number): Field {
  const root = emptyField('');
  let fields = 0;
  let size = 0;

  for (const entry of entries) {
    assertEntry(caller, entry, fields);
    const name = entry[0];
    if (++fields > maxFields) throw tooLarge(name, `${maxFields} fields`, 'Raise maxFields');
    if (name.length > MAX_NAME_LENGTH)
      throw tooLarge(name, `${MAX_NAME_LENGTH} characters in a name`);
    const { keys, isList } = readFieldName(name);
    if (keys.length > maxDepth) throw tooLarge(name, `${maxDepth} levels`, 'Raise maxDepth');
    if (keys.length > MAX_DEPTH) throw tooLarge(name, `${MAX_DEPTH} levels`);

    let field = root;
    for (const key of keys) {
      if (field.values) throw conflict(field, name);
      const children = (field.children ??= new Map<string, Field>());
      const known = children.get(`${key}`);
      field = known ?? emptyField(name);
      if (known) continue;
      children.set(`${key}`, field);
      size++;
    }
    if (field.children) throw conflict(field, name);
    if (isList) field.isList = true;
    if (field.values) {
      field.values.push(entry[1]);
      size++;
    } else {
      field.values = [entry[1]];
    }
    if (size > MAX_VALUES) throw tooLarge(name, `${MAX_VALUES} values`, 'Split the form');
  }
  return root;
}

function tooLarge(name: string, limit: string, remedy = 'Shorten the name'): RangeError {
  return overLimit(caller, quotePath(name), limit, remedy);
}

function conflict(field: Field, name: string): TypeError {
  return new TypeError(
    `${caller}: ${quotePath(field.name)} and ${quotePath(name)} cannot both be set. Rename one.`,
  );
}
