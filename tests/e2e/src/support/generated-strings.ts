import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fixtures } from './checkout';
import type { Folder } from './folder';

const require = createRequire(import.meta.url);
const { browsers, css, http } = require('@mdn/browser-compat-data');

/** Real data, with dots, slashes, dashes, digits and `@` in its keys, and arrays among its values. */
const trees = {
  browsers,
  'at-rules': css['at-rules'].media,
  headers: http.headers['Content-Security-Policy'],
  types: require('mime-db'),
  translations: require('@clerk/localizations/en-US').enUS,
};

/** Every string that a project's libraries generate for that data, each on a line with its origin. */
export async function generatedStrings(project: Folder): Promise<string[]> {
  const script = 'generate-strings.mjs';
  cpSync(join(fixtures, script), join(project.path, script));
  project.write('trees.json', trees);
  return (await project.run('node', script, 'trees.json')).split('\n');
}

/** The first few lines that differ, as `[expected, actual]`. All of them would flood the report. */
export function firstDifferences(expected: string[], actual: string[]): unknown[] {
  const length = Math.max(expected.length, actual.length);
  return Array.from({ length }, (_, index) => [expected[index], actual[index]])
    .filter(([one, other]) => one !== other)
    .slice(0, 5);
}
