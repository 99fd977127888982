// The second step: with all its keys known, each branch becomes a list or an object.
import { isObject, quotePath, setSparse, WILDCARD, type Key } from '@keytree/core';
import type { Pattern } from '../patterns/pattern';
import { caller } from './field-name';
import { emptyField, type Field } from './read-fields';

/** Digits of any length, since a timestamp may be too long for a number. As in a path, `007` is a name. */
const POSITION = /^(?:0|[1-9]\d*)$/;

type Patterns = readonly Pattern[];

/** Builds the result of `parseForm`. */
export function buildForm(
  root: Field,
  listPatterns: Patterns,
  recordPatterns: Patterns,
  repeats: 'list' | 'first' | 'last',
  blanks: 'keep' | 'omit',
): Record<string, unknown> {
  const keys: Key[] = [];

  /** `lists` and `records` are the patterns that match the keys so far. */
  function build(field: Field, lists: Patterns, records: Patterns): unknown {
    const { values, children } = field;
    const isList = field.isList || lists.some(endsHere);
    if (values) {
      const kept = blanks === 'omit' ? values.filter((value) => !isBlank(value)) : values;
      if (isList || (repeats === 'list' && values.length > 1)) return kept;
      return kept[repeats === 'last' ? kept.length - 1 : 0];
    }
    if (!children) return [];

    const takesPositions = isList || !records.some(endsHere);
    const positions = takesPositions ? countPositions(children) : 0;
    if (positions === 0 && !isList) return buildObject(children, lists, records);
    if (positions < children.size) throw notAList(children, isList);
    addEmptyLists(children, lists, isPosition);
    return [...children.keys()]
      .sort(byNumber)
      .map((key) => buildChild(children.get(key) as Field, key, lists, records));
  }

  function buildObject(
    children: Map<string, Field>,
    lists: Patterns,
    records: Patterns,
  ): Record<string, unknown> {
    addEmptyLists(children, lists, () => true);
    const object = {};
    children.forEach((child, key) => {
      const value = buildChild(child, key, lists, records);
      if (value !== undefined || blanks === 'keep') setSparse(object, key, value);
    });
    return object;
  }

  function buildChild(child: Field, key: string, lists: Patterns, records: Patterns): unknown {
    const depth = keys.push(key) - 1;
    const value = build(child, narrow(lists, key, depth), narrow(records, key, depth));
    keys.pop();
    return value;
  }

  /** A browser sends nothing for a group of checkboxes with none ticked. */
  function addEmptyLists(
    children: Map<string, Field>,
    lists: Patterns,
    fits: (key: string) => boolean,
  ): void {
    for (const pattern of lists) {
      const step = pattern[keys.length];
      if (pattern.length !== keys.length + 1 || step === WILDCARD) continue;
      const key = `${step}`;
      if (fits(key) && !children.has(key)) children.set(key, emptyField(key));
    }
  }

  function endsHere(pattern: Pattern): boolean {
    return pattern.length === keys.length;
  }

  function notAList(children: Map<string, Field>, isList: boolean): TypeError {
    const firstName = (wanted: boolean): string => {
      const [, field] = [...children].find(([key]) => isPosition(key) === wanted) as [
        string,
        Field,
      ];
      return quotePath(field.name);
    };
    const path = quotePath(keys);
    return new TypeError(
      isList ?
        `${caller}: ${firstName(false)} has a name where lists says that ${path} has positions. Number it.`
      : `${caller}: ${firstName(true)} has a position where ${firstName(false)} has a name. If the digits are ids, add ${path} to records.`,
    );
  }

  // The root is an object whatever its keys are.
  return buildObject(root.children ?? new Map(), listPatterns, recordPatterns);
}

/** The patterns that go on through `key`. */
function narrow(patterns: Patterns, key: string, depth: number): Patterns {
  // The fast route: most fields are below no pattern, and need no new array.
  if (patterns.length === 0) return patterns;
  return patterns.filter(
    (pattern) =>
      depth < pattern.length && (pattern[depth] === WILDCARD || `${pattern[depth]}` === key),
  );
}

/** For a file input with no file, a browser posts an empty file that has no name. */
function isBlank(value: unknown): boolean {
  if (!isObject(value)) return value === '';
  const { name, size } = value as { name?: unknown; size?: unknown };
  return name === '' && size === 0;
}

function isPosition(key: string): boolean {
  return POSITION.test(key);
}

function countPositions(children: Map<string, Field>): number {
  let count = 0;
  for (const key of children.keys()) if (isPosition(key)) count++;
  return count;
}

function byNumber(left: string, right: string): number {
  return left.length - right.length || (left < right ? -1 : 1);
}
