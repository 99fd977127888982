import { DECLARATIONS, ROOT_DECLARATIONS } from './calls';

/** What the compiler made of one expression, with a release and with today's package. */
export interface Outcome {
  readonly expression: string;
  readonly compiledBefore: boolean;
  readonly compilesNow: boolean;
  readonly hasSameType: boolean;
}

/** A module with the functions of every library. Each of the two projects has it as `libraries.ts`. */
export const LIBRARIES = `export * from '@keytree/access';
export * from '@keytree/redux';
export * from '@keytree/mirror';
export { matrix } from '@keytree/matrix';
export { keyMirrorRecursive, keyOf } from '@keytree/compat-keymirror';`;

const HEAD = `import * as Before from 'released-libraries';
import * as Now from './libraries';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
${DECLARATIONS}
${ROOT_DECLARATIONS}`.split('\n');

/** A program with three lines for each expression: before, now, and whether their types are the same. */
export function comparisonOf(expressions: readonly string[]): string {
  const blocks = expressions.flatMap((expression) => [
    `() => { const before = ${expression.replaceAll('K.', 'Before.')};`,
    `const now = ${expression.replaceAll('K.', 'Now.')};`,
    'const same: Same<typeof before, typeof now> = true; };',
  ]);
  return [...HEAD, ...blocks].join('\n');
}

/** Reads what `tsc --pretty false` printed for that program. */
export function outcomesOf(expressions: readonly string[], printed: string): Outcome[] {
  const errors = printed.matchAll(/\((\d+),\d+\): error/g);
  const failed = new Set(Array.from(errors, ([, line]) => Number(line) - HEAD.length - 1));
  if ([...failed].some((line) => line < 0))
    throw new Error(`The declarations are wrong:\n${printed}`);
  return expressions.map((expression, index) => ({
    expression,
    compiledBefore: !failed.has(3 * index),
    compilesNow: !failed.has(3 * index + 1),
    hasSameType: !failed.has(3 * index + 2),
  }));
}
