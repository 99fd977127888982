import { createHash } from 'node:crypto';
import {
  classDeclaration,
  declaration,
  functionDeclaration,
  smallClass,
  validatorDeclaration,
} from './declarations';
import { inside, pick, some, type Scope } from './scope';
import { earlyExit, loop, statements } from './statements';

/** Longer programs take more time to compile, and a fault in one is harder to find. */
const MAX_LENGTH = 1800;

/** The program with some number for some seed. It is a module that talks to a `probe`. */
export function randomProgram(seed: number, index: number): string {
  const random = seeded(`${seed} ${index}`);
  const keys = ['p', 'q'].map((letter) => letter + index);
  let code: string;
  do code = write({ random, keys, variables: [], depth: 2, jumps: [], pauses: [] });
  while (code.length > MAX_LENGTH);
  return `const { log, input, risk, later } = probe(${index});\n${code}\n`;
}

function write(scope: Scope): string {
  const writers = [
    declaration,
    declaration,
    functionDeclaration,
    functionDeclaration,
    classDeclaration,
    smallClass,
    smallClass,
    validatorDeclaration,
  ];
  const top = some(scope, 0, 3, () => pick(scope, writers)(scope));
  const pauses = scope.random() < 0.25 ? ['await'] : [];
  const main = inside(scope, { depth: pick(scope, [1, 2, 2, 3]), result: 'value', pauses });
  const exit = scope.random() < 0.3 ? earlyExit(main) : '';
  const lines = `${exit}\n${statements(main, 0, 2)}\n${pick(scope, [loop, loop, declaration])(main)}\n${statements(main, 0, 1)}`;
  const rest = scope.random() < 0.1 ? loop(scope) : '';
  return `${top.join('\n')}\nlater(${pauses.length > 0 ? 'async ' : ''}() => {\n${lines}\n});\n${rest}`;
}

/** A linear congruential generator, whose start is a hash so that near seeds are unrelated. */
export function seeded(seed: string): () => number {
  let state = createHash('sha256').update(seed).digest().readUInt32LE();
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}
