// The ways in which a program can lean on a function. Not each of them suits each function: what
// counts is that a program that worked with a release still does.
import { PRELUDE, PROGRAMS_WITH_TYPES, SAMPLES, specifierOf, type Sample } from './samples';

const HEAD = [
  ...Object.keys(SAMPLES).map((alias) => `import * as ${alias} from '${specifierOf(alias)}';`),
  'const wrap = <A extends unknown[], R>(run: (...args: A) => R) => (...args: A): R => run(...args);',
  'const memo = <F extends (...args: any[]) => any>(run: F): F => run;',
  'const curry = <F, A extends unknown[], R>(run: (first: F, ...rest: A) => R, first: F) => (...rest: A): R => run(first, ...rest);',
  ...[0, 1, 2, 3, 4].map(
    (count) => `declare function standIn${count}(...args: [${Array(count).fill('any')}]): any;`,
  ),
  ...PRELUDE.split('\n'),
  'export const programs = [',
];

/** The line of the first program in a module. Each program is one line. */
export const FIRST_LINE = HEAD.length + 1;

export function moduleOf(programs: readonly string[]): string {
  return [...HEAD, ...programs.map((program) => `() => { ${program}; },`), '];'].join('\n');
}

/** Calls that hand the last argument over through `map`, which adds an index and an array. */
function throughMap(callee: string, args: readonly string[]): string[] {
  const [first, last] = [args.slice(0, -1), args.at(-1)];
  if (last === undefined) return [];
  const curried = first.reduce((inner, arg) => `curry(${inner}, ${arg})`, callee);
  return [`${callee}.bind(${['null', ...first].join(', ')})`, curried].map(
    (bound) => `const it = [${last}].map(${bound})[0]`,
  );
}

function throughWrappers(callee: string, args: readonly string[]): string[] {
  const names = args.map((_, index) => `arg${index}`).join(', ');
  const wrappers = [
    `own = wrap(${callee})`,
    `own = memo(${callee})`,
    `own: typeof ${callee} = wrap(${callee})`,
    `own: typeof ${callee} = (${names}) => ${callee}(${names})`,
    `own: typeof ${callee} = (...all) => ${callee}(...all)`,
    `own: typeof ${callee} = (...all) => standIn${args.length}(...all)`,
    `own = (...all: Parameters<typeof ${callee}>) => ${callee}(...all)`,
  ];
  return [
    ...wrappers.map((wrapper) => `const ${wrapper}; const it = own(${args.join(', ')})`),
    `let it = ${callee}(${args.join(', ')}); it = wrap(it)`,
  ];
}

/** Calls in which one argument is `any`, or has a type parameter for its type. */
function withVagueArgument(callee: string, args: readonly string[], position: number): string[] {
  const arg = args[position];
  const callWith = (other: string): string =>
    `${callee}(${args.map((each, index) => (index === position ? other : each)).join(', ')})`;
  const call = callWith('value');
  const bodies = [call, `wrap(${call})`, `${call} as (keyof T)[]`];
  return [
    `const it = ${callWith(`(${arg}) as any`)}`,
    ...['unknown', 'object', 'typeof arg'].flatMap((constraint) =>
      bodies.map(
        (body) =>
          `const arg = ${arg}; const it = (<T extends ${constraint}>(value: T) => ${body})(arg)`,
      ),
    ),
  ];
}

function programsOf(alias: string, [name, args, use]: Sample): Record<'run' | 'compile', string[]> {
  const callee = `${alias}.${name}`;
  const plain = [`const it = ${callee}(${args.join(', ')})`, ...throughMap(callee, args)];
  const all = [
    ...plain,
    ...throughWrappers(callee, args),
    ...args.flatMap((_, position) => withVagueArgument(callee, args, position)),
  ];
  const withUse = (program: string): string => `${program}; return ${use}`;
  // A call may compile where the use of its result does not, so each is tried alone too.
  return { run: plain.map(withUse), compile: [...all, ...all.map(withUse)] };
}

const derived = Object.entries(SAMPLES).flatMap(([alias, samples]) =>
  samples.map((sample) => programsOf(alias, sample)),
);

export const programsToCompile = [
  ...new Set([...derived.flatMap(({ compile }) => compile), ...PROGRAMS_WITH_TYPES]),
];
export const programsToRun = derived.flatMap(({ run }) => run);
