// Instantiations miss some of the compiler's work, such as listing an object's keys again for each
// of them. Only time shows that, so these cases are for the benchmark and have no budget.
import { range } from '../data';
import { countInstantiations } from './count-instantiations';

/** An object literal with `size` properties. One wide object is the shape that shows quadratic work. */
const literal = (size: number, property: (index: number) => string): string =>
  `{ ${range(size).map(property).join(', ')} }`;

const withEach = (value: string) => (size: number) =>
  literal(size, (index) => `k${index}: ${value}`);
const plurals = (size: number): string =>
  literal(size, (index) => `k${index}_one: '', k${index}_other: ''`);
const axes = (size: number): string => JSON.stringify([range(size).map((index) => `k${index}`)]);

/** For each function that types a whole tree: its package, and its argument for a size. */
const CALLS: Record<string, [library: string, argument: (size: number) => string]> = {
  deepKeyMirror: ['mirror', withEach('{ a: null }')],
  translationKeys: ['mirror', plurals],
  matrix: ['matrix', axes],
  keyMirrorRecursive: ['compat-keymirror', withEach('{ a: null }')],
  generateCreatorTree: ['redux', withEach('null')],
  createDeepEnumInterface: ['access', withEach('{ a: 0 }')],
  getDeepPaths: ['access', withEach('{ a: 0 }')],
  getDeepKeyValues: ['access', withEach('{ a: 0 }')],
  flatten: ['access', withEach('{ a: 0 }')],
  unflatten: ['access', (size) => literal(size, (index) => `'k${index}.a': 0`)],
};

export const wholeTreeFunctions = Object.keys(CALLS);

/** The milliseconds that it takes to check one call, and to work out every property of its result. */
export function checkTime(name: string, size: number): number {
  const [library, argument] = CALLS[name] ?? [];
  const start = performance.now();
  const { rejected } = countInstantiations(`import { ${name} } from '@keytree/${library}';`, [
    `const result = ${name}(${argument?.(size)});`,
    'declare const each: (typeof result)[keyof typeof result];',
    'each satisfies unknown;',
  ]);
  if (rejected > 0) throw new Error(`${name} does not compile for ${size} keys.`);
  return performance.now() - start;
}
