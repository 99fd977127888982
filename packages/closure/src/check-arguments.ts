import { inspect } from 'node:util';
import { isValidIdentifier } from '@babel/types';
import { realPath } from './program/read-file';
import type { Source } from './types';

export function throwInvalid(
  caller: string,
  what: string,
  expected: string,
  found: unknown,
): never {
  const shown = inspect(found, { depth: 1, maxStringLength: 40, breakLength: Infinity });
  throw new TypeError(`${caller}: ${what} must be ${expected}, but is ${shown}.`);
}

export function checkSources(caller: string, sources: readonly Source[]): void {
  if (!Array.isArray(sources) || sources.length === 0) {
    throwInvalid(caller, 'sources', 'an array of at least one { path, code }', sources);
  }
  const seen = new Set<string>();
  for (const [index, source] of (sources as (Partial<Source> | null)[]).entries()) {
    const { path, code } = source ?? {};
    if (typeof path !== 'string' || path === '') {
      throwInvalid(caller, `sources[${index}].path`, 'a file name', path);
    }
    if (typeof code !== 'string') throwInvalid(caller, `sources[${index}].code`, 'a string', code);
    if (seen.has(realPath(path))) {
      throw new TypeError(`${caller}: "${path}" is among the sources twice. List each file once.`);
    }
    seen.add(realPath(path));
  }
}

type Kind = readonly [expected: string, isValid: (value: unknown) => boolean];

const BOOLEAN: Kind = ['a boolean', (value) => typeof value === 'boolean'];
const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isVariable = (value: unknown): boolean =>
  typeof value === 'string' && isValidIdentifier(value);

const TRANSFORM_OPTIONS = new Map<string, Kind>([
  ['external', ['an array of names', (value) => Array.isArray(value) && value.every(isName)]],
  [
    'globals',
    ['an array of variable names', (value) => Array.isArray(value) && value.every(isVariable)],
  ],
  ['keepProperties', BOOLEAN],
  ['keepPropTypes', BOOLEAN],
  ['nodeEnv', ['a string', (value) => typeof value === 'string']],
  ['propTypesTypeChecking', BOOLEAN],
]);

const COMPILE_OPTIONS = new Map<string, Kind | undefined>([
  // These two have checks of their own.
  ['sources', undefined],
  ['flags', undefined],
  ['checksOnly', BOOLEAN],
  ...TRANSFORM_OPTIONS,
]);

/** Throws for an unknown option, and for a value of the wrong type. */
export function checkOptions(caller: 'compile' | 'transform', options: object): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throwInvalid(caller, 'the options', 'an object', options);
  }
  const kinds = caller === 'compile' ? COMPILE_OPTIONS : TRANSFORM_OPTIONS;
  for (const [name, value] of Object.entries(options)) {
    if (!kinds.has(name)) {
      const known = [...kinds.keys()].join(', ');
      throw new TypeError(`${caller}: there is no option "${name}". The options are ${known}.`);
    }
    const kind = kinds.get(name);
    if (kind && value !== undefined && !kind[1](value)) throwInvalid(caller, name, kind[0], value);
  }
}
