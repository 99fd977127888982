import { range } from '../data';
import { countInstantiations, type TypeCost } from './count-instantiations';
import { shapes, tenWide, type Shape } from './shapes';

export interface TypeCase {
  name: string;
  workload: string;
  /** The most instantiations that CI allows. Peers have none. */
  budget?: number | undefined;
  measure: () => TypeCost;
}

const read = (path: string): string => `get(data, '${path}') satisfies number | undefined;`;
const write = (path: string): string => `set(data, '${path}', 1);`;

/** 50 calls on each shape, with `budgets` in the order of the shapes. */
function onEachShape(
  name: string,
  imports: string,
  call: (path: string) => string,
  budgets: number[] = [],
): TypeCase[] {
  const measure = ({ declaration, paths }: Shape): TypeCost =>
    countInstantiations(`${imports}\n${declaration}\ndeclare const data: Data;`, paths.map(call));
  return Object.entries(shapes).map(([workload, shape], index) => ({
    name,
    workload,
    budget: budgets[index],
    measure: () => measure(shape),
  }));
}

/** One call, with every one of its 1,000 leaves worked out. */
function withEveryLeaf(name: string, from: string, argument: string, budget: number): TypeCase {
  const lines = [
    `const tree = ${name}(${argument});`,
    `declare const leaf: ValueOf<typeof tree>;`,
    'leaf satisfies `k${string}`;',
  ];
  const measure = (): TypeCost =>
    countInstantiations(`import { ${name}, type ValueOf } from '${from}';`, lines);
  return { name: `keytree ${name}`, workload: '1,000 leaves', budget, measure };
}

const wide = shapes['10,000 leaves'];

function onTenThousandLeaves(
  name: string,
  imports: string,
  lines: string[],
  budget: number,
): TypeCase {
  const preamble = `${imports}\n${wide.declaration}\ndeclare const data: Data;`;
  return {
    name,
    workload: '10,000 leaves',
    budget,
    measure: () => countInstantiations(preamble, lines),
  };
}

function withWildcard(path: string, position: number): string {
  return path
    .split('.')
    .map((key, index) => (index === position ? '*' : key))
    .join('.');
}

/** The result's type is lazy, so every picked path is read from it. */
function pickAndRead(paths: string[], call: number): string {
  const reads = paths.map((path) => `picked${call}.${path} satisfies number;`);
  return `const picked${call} = pick(data, ${JSON.stringify(paths)}); ${reads.join(' ')}`;
}

/** 50 leaves, read from a tree whose keys are linked to their source. */
function withFiftyReads(
  name: string,
  from: string,
  call: string,
  use: string,
  budget: number,
): TypeCase {
  const { declaration, paths } = shapes['1,000 leaves'];
  const lines = [`const tree = ${name}${call};`, ...paths.map((path) => `tree.${path}${use};`)];
  const measure = (): TypeCost =>
    countInstantiations(`import { ${name} } from '${from}';\n${declaration}`, lines);
  return { name: `keytree ${name}`, workload: '1,000 leaves', budget, measure };
}

const tenKeys = range(10).map((digit) => `k${digit}`);

export const typeCases: TypeCase[] = [
  ...onEachShape(
    'keytree get',
    `import { get } from '@keytree/access';`,
    read,
    [13_000, 13_000, 22_000, 38_000],
  ),
  ...onEachShape(
    'type-fest',
    `import type { Get, Paths } from 'type-fest';
     declare function get<T, P extends Paths<T> & string>(data: T, path: P): Get<T, P>;`,
    read,
  ),
  ...onEachShape(
    'react-hook-form',
    `import type { Path, PathValue } from 'react-hook-form';
     declare function get<T, P extends Path<T>>(data: T, path: P): PathValue<T, P>;`,
    read,
  ),
  ...onEachShape('dot-prop', `import { getProperty as get } from 'dot-prop';`, read),
  ...onEachShape(
    'keytree set',
    `import { set } from '@keytree/access';`,
    write,
    [13_000, 16_000, 12_600, 18_000],
  ),
  onTenThousandLeaves(
    'keytree ValidPathTo',
    `import type { ValidPathTo } from '@keytree/access';
     declare function sum<T, const P extends string>(data: T, path: ValidPathTo<T, P, number>): number;`,
    wide.paths.map((path) => `sum(data, '${path}');`),
    16_000,
  ),
  onTenThousandLeaves(
    'keytree getAll',
    `import { getAll } from '@keytree/access';`,
    wide.paths.map(
      (path, index) => `getAll(data, '${withWildcard(path, index % 4)}') satisfies number[];`,
    ),
    30_000,
  ),
  onTenThousandLeaves(
    'keytree pick',
    `import { pick } from '@keytree/access';`,
    range(10).map((call) => pickAndRead(wide.paths.slice(5 * call, 5 * call + 5), call)),
    31_500,
  ),
  withEveryLeaf('deepKeyMirror', '@keytree/mirror', tenWide(3, 'null', ', '), 30_000),
  withEveryLeaf('matrix', '@keytree/matrix', JSON.stringify([tenKeys, tenKeys, tenKeys]), 30_000),
  withFiftyReads('pathsOf', '@keytree/access', '<Data>()', '()', 7_400),
  withFiftyReads(
    'translationKeys',
    '@keytree/mirror',
    `(${tenWide(3, "''", ', ')})`,
    '.length',
    58_000,
  ),
  withFiftyReads(
    'generateCreatorTree',
    '@keytree/redux',
    `(${tenWide(3, 'null', ', ')})`,
    '()',
    85_900,
  ),
];
