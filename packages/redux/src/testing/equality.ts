import { hasOwn, isObject, isPlainObject, typeName, visitLeaves } from '@keytree/core';

/**
 * Throws on a cycle or past a limit. A comparison has no such checks of its own, so this runs first
 * on the tree that the comparison follows.
 */
export function checkFinite(caller: string, tree: unknown): void {
  visitLeaves(tree, { caller, isBranch: hasContents, enter: contentsOf }, () => {});
}

/** Whether two values are of one kind and hold the same. `expected` must be finite. */
export function isEqual(actual: unknown, expected: unknown): boolean {
  if (Object.is(actual, expected)) return true;
  if (!hasContents(actual) || !hasContents(expected)) return false;
  if (kindOf(actual) !== kindOf(expected)) return false;
  const found = contentsOf(actual);
  const wanted = contentsOf(expected);
  const keys = keysOf(wanted);
  return (
    keys.length === keysOf(found).length &&
    keys.every(
      (key) => (Array.isArray(found) || hasOwn(found, key)) && isEqual(found[key], wanted[key]),
    )
  );
}

/** An object with no readable contents, such as a promise, equals only itself. */
function hasContents(value: unknown): value is object {
  if (!isObject(value)) return false;
  if (Array.isArray(value) || isPlainObject(value)) return true;
  return contentsOf(value) !== (value as unknown) || Object.keys(value).length > 0;
}

function contentsOf(value: object): Record<string, unknown>;
function contentsOf(value: object): object {
  if (ArrayBuffer.isView(value)) {
    return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
  }
  switch (kindOf(value)) {
    case 'Date':
      return [(value as Date).getTime()];
    case 'RegExp':
    case 'URL':
      return [String(value)];
    case 'Map':
    case 'Set':
      return [...(value as Iterable<unknown>)];
    case 'Error':
      return { ...value, name: (value as Error).name, message: (value as Error).message };
    default:
      return value;
  }
}

/** A built-in's tag, which is the same in every realm, or else the object's class. */
function kindOf(value: object): unknown {
  if (isPlainObject(value)) return 'plain';
  const tag = typeName(value);
  return tag === 'Object' ? Object.getPrototypeOf(value) : tag;
}

/** A hole in an array counts as an item. */
function keysOf(contents: object): (string | number)[] {
  return Array.isArray(contents) ? [...contents.keys()] : Object.keys(contents);
}
