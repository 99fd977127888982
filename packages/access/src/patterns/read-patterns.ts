import { WILDCARD, type AnyPath } from '@keytree/core';
import { checkReach, mergePattern, type Fork } from './check-reach';
import { parsePattern, type Pattern } from './pattern';

/**
 * Parses the patterns of one call, and throws if they reach too many values in `root`. Under
 * `createsKeys`, those that are missing count too.
 */
export function readPatterns(
  caller: string,
  root: unknown,
  written: readonly AnyPath[],
  createsKeys = false,
): Pattern[] {
  if (!Array.isArray(written)) throw new TypeError(`${caller}: pass the patterns in an array.`);
  const patterns: Pattern[] = [];
  let start: Fork | undefined;
  for (const text of written) {
    const pattern = parsePattern(caller, text);
    if (pattern.includes(WILDCARD)) start = mergePattern(start, pattern, text);
    patterns.push(pattern);
  }
  if (start) checkReach(caller, root, start, createsKeys);
  return patterns;
}

export function readPattern(
  caller: string,
  root: unknown,
  written: AnyPath,
  createsKeys?: boolean,
): Pattern {
  return readPatterns(caller, root, [written], createsKeys)[0] as Pattern;
}
