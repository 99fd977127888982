import { escapeKey, isPlainObject, type Key } from '@keytree/core';
import { hasOwn } from './objects';
import type { UnknownFunction } from './type-helpers';

/** Throws unless `type` can be an action's type. */
export function checkType(caller: string, type: unknown, subject: string): void {
  if (typeof type !== 'string' || type === '') {
    throw new TypeError(`${caller}: ${subject} must be a non-empty string.`);
  }
}

/** Throws unless `value` is a function. */
export function checkFunction(
  caller: string,
  value: unknown,
  subject: string,
): asserts value is UnknownFunction {
  if (typeof value !== 'function') throw new TypeError(`${caller}: ${subject} must be a function.`);
}

/** Throws unless `names` is an array of strings. */
export function checkNames(caller: string, names: unknown, subject: string): void {
  if (!Array.isArray(names)) throw new TypeError(`${caller}: ${subject} must be an array.`);
  const position = names.findIndex((name) => typeof name !== 'string');
  if (position >= 0) throw new TypeError(`${caller}: ${subject}[${position}] must be a string.`);
}

/** Throws unless each option is named in `expected`, and is `undefined` or of the type given there. */
export function checkOptions(
  caller: string,
  options: unknown,
  expected: Readonly<Record<string, 'boolean' | 'function'>>,
): void {
  if (!isPlainObject(options)) {
    throw new TypeError(`${caller}: the options must be a plain object.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!hasOwn(expected, name)) {
      const known = Object.keys(expected).join(' or ');
      throw new TypeError(`${caller}: "${name}" is not an option. Use ${known}.`);
    }
    if (value !== undefined && typeof value !== expected[name]) {
      throw new TypeError(`${caller}: ${name} must be a ${expected[name]}.`);
    }
  }
}

/** Makes a check that remembers which keys gave each name, and throws if other keys give it again. */
export function duplicateCheck(caller: string): (name: string, keys: readonly Key[]) => void {
  const pathsByName = new Map<string, string>();
  return (name, keys) => {
    const path = keys.map((key) => escapeKey(String(key))).join('.');
    const earlier = pathsByName.get(name);
    if (earlier !== undefined && earlier !== path) {
      throw new TypeError(`${caller}: "${earlier}" and "${path}" both give "${name}". Rename one.`);
    }
    pathsByName.set(name, path);
  };
}
