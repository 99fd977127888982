import { inspect } from 'node:util';
import { realPath } from './program/load-files';
import type { Source } from './types';

export function refuse(caller: string, what: string, expected: string, found: unknown): never {
  const shown = inspect(found, { depth: 1, maxStringLength: 40, breakLength: Infinity });
  throw new TypeError(`${caller}: ${what} must be ${expected}, but is ${shown}.`);
}

export function checkSources(caller: string, sources: readonly Source[]): void {
  if (!Array.isArray(sources) || sources.length === 0) {
    refuse(caller, 'sources', 'an array of at least one { path, code }', sources);
  }
  const seen = new Set<string>();
  for (const [index, source] of (sources as (Partial<Source> | null)[]).entries()) {
    const { path, code } = source ?? {};
    if (typeof path !== 'string' || path === '') {
      refuse(caller, `sources[${index}].path`, 'a file name', path);
    }
    if (typeof code !== 'string') refuse(caller, `sources[${index}].code`, 'a string', code);
    if (seen.has(realPath(path))) {
      throw new TypeError(`${caller}: "${path}" is among the sources twice. List each file once.`);
    }
    seen.add(realPath(path));
  }
}

/** Refuses a misspelt option, and a switch that is not a boolean. */
export function checkOptions(
  caller: string,
  options: object,
  switches: readonly string[],
  others: readonly string[] = [],
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    refuse(caller, 'the options', 'an object', options);
  }
  for (const [name, value] of Object.entries(options)) {
    if (others.includes(name)) continue;
    if (!switches.includes(name)) {
      const known = [...others, ...switches].join(', ');
      throw new TypeError(`${caller}: there is no option "${name}". The options are ${known}.`);
    }
    if (value !== undefined && typeof value !== 'boolean') refuse(caller, name, 'a boolean', value);
  }
}
