import { range } from '../data';

/** A type named `Data`, as source code, and 50 valid paths to numbers in it. */
export interface Shape {
  declaration: string;
  paths: string[];
}

/** Ten keys at each level. No two branches are the same type, as in real data. */
export function tenWide(levels: number, leaf: string, separator: string, id = ''): string {
  if (levels === 0) return leaf;
  const members = range(10).map(
    (digit) => `k${id}${digit}: ${tenWide(levels - 1, leaf, separator, id + digit)}`,
  );
  return `{ ${members.join(separator)} }`;
}

function wide(levels: number): Shape {
  const ids = range(50).map((index) => `${(index * 7919) % 10 ** levels}`.padStart(levels, '0'));
  return {
    declaration: `type Data = ${tenWide(levels, 'number', '; ')};`,
    paths: ids.map((id) =>
      range(levels)
        .map((level) => `k${id.slice(0, level + 1)}`)
        .join('.'),
    ),
  };
}

const fields = (count: number): string =>
  range(count)
    .map((index) => `f${index}: number`)
    .join('; ');

const recursive: Shape = {
  declaration: `interface Data { ${fields(5)}; parent?: Data; children: Data[] }`,
  paths: range(50).map((index) => {
    const hops = range(Math.floor(index / 5)).map((hop) =>
      hop % 3 === 1 ? 'children.0' : 'parent',
    );
    return [...hops, `f${index % 5}`].join('.');
  }),
};

const deep: Shape = {
  declaration: `type Data = ${range(14).reduceRight((inner, level) => `{ ${fields(10)}; level${level}: ${inner} }`, `{ ${fields(10)} }`)};`,
  // Ten paths at each depth from 11 to 15.
  paths: range(50).map((index) =>
    [...range(10 + (index % 5)).map((level) => `level${level}`), `f${Math.floor(index / 5)}`].join(
      '.',
    ),
  ),
};

export const shapes = {
  '1,000 leaves': wide(3),
  '10,000 leaves': wide(4),
  recursive,
  'depth 15': deep,
};
