import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { readLoosely } from './read-file';

/**
 * Makes a test of whether a file's package says, in `"sideEffects"`, that the file may be left out
 * if nothing of it is used. As in bundlers, the nearest `package.json` counts.
 */
export function createEffectsReader(): (location: string) => boolean {
  const tests = new Map<string, (location: string) => boolean>();
  function testIn(directory: string): (location: string) => boolean {
    const test =
      tests.get(directory) ??
      (existsSync(join(directory, 'package.json')) ? testFromManifest(directory)
      : basename(directory) === 'node_modules' || dirname(directory) === directory ? () => false
      : testIn(dirname(directory)));
    tests.set(directory, test);
    return test;
  }
  return (location) => testIn(dirname(location))(location);
}

/** A value that is neither `false` nor a list of patterns promises nothing. */
function testFromManifest(directory: string): (location: string) => boolean {
  const value = fieldOf(join(directory, 'package.json'));
  if (!Array.isArray(value) || !value.every((it) => typeof it === 'string' && /^[^!]/.test(it))) {
    return () => value === false;
  }
  // A pattern with no slash matches in any directory.
  const patterns = value.map((it: string) =>
    it.includes('/') ? it.replace(/^\.?\//, '') : `**/${it}`,
  );
  const hasEffects = picomatch(patterns, { dot: true });
  return (location) => !hasEffects(relative(directory, location).replaceAll(sep, '/'));
}

function fieldOf(manifest: string): unknown {
  try {
    return (JSON.parse(readLoosely(manifest)) as { sideEffects?: unknown }).sideEffects;
  } catch {
    return undefined;
  }
}
