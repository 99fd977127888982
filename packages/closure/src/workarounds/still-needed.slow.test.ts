import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { compile } from '../compile';
import { findCompiler } from '../compiler/find-compiler';
import { BASE_FLAGS } from '../compiler/flags';
import { runCompiler } from '../compiler/run-compiler';
import {
  isPinnedCompiler,
  PINNED_COMPILER,
  SUPPORTED_COMPILERS,
} from '../test-support/compiler-version';

// Each case has the file of its workaround, a module, what that logs, and what the bare compiler
// makes of it: another log, or a failure. Remove a workaround once the oldest supported compiler
// has the fix.
const CASES = [
  [
    'object-literals: a closure reads the literal of its iteration',
    `const reads = [];
    for (let i = 1; i <= 3; i++) { const page = { number: i }; reads.push(() => page.number); }
    log(reads.map((read) => read()));`,
    '1,2,3',
    '3,3,3',
  ],
  [
    'object-literals: a field is set under a condition',
    `for (const row of hide([1, 2])) { const state = {}; if (row === 1) state.first = true; log(state.first); }`,
    'true undefined',
    'true true',
  ],
  [
    'object-literals: the literal comes from a function that is inlined',
    `const pageFor = (number) => ({ number }), reads = [];
    for (let i = 1; i <= 3; i++) { const page = pageFor(i); reads.push(() => page.number); }
    log(reads.map((read) => read()));`,
    '1,2,3',
    '3,3,3',
  ],
  [
    'object-literals: a variable holds only literals',
    `for (const row of hide([1, 2])) { let hit; if (row === 1) hit = { row }; log(hit?.row); }`,
    '1 undefined',
    '1 1',
  ],
  [
    'object-literals: the values of a global are computed in order',
    `const pair = { one: log(1), two: log(2) }; hide(() => delete pair.one);`,
    '1 2',
    '2 1',
  ],
  [
    'object-literals: a field that a global lacks is updated',
    `const totals = {}; if (hide(1)) totals.sum += 1; log(totals.sum);`,
    'NaN',
    /crashed/,
  ],
  [
    'empty-variables: a loop resets let',
    `hide((rows, mode) => {
      if (mode === 0) { const t = hide(1), u = hide(2); log(t, u, t, u); return; }
      for (let i = 0; i < 2; i++) { let last; for (let j = 0; j < 2; j++) { log(last); last = rows[i][j]; } }
    })([[1, 2], [3, 4]], 1);`,
    'undefined 1 undefined 3',
    'undefined 1 2 3',
  ],
  [
    'empty-variables: var does not start as a parameter',
    `hide(function (unused = hide(0), other) { var found; if (other) found = hide(1); log(found); })(7, 0);`,
    'undefined',
    '7',
  ],
  [
    'destructuring: an unused item is still taken',
    `function* steps() { yield log(1); yield log(2); yield log(3); }
    hide(() => { const [first, second] = steps(); const copy = second; const [,] = steps(); log(first); })();`,
    '1 2 1 undefined',
    '1 undefined',
  ],
  [
    'destructuring: the right side runs after the code above it',
    `hide(() => { const box = hide({}, log(1)); [box.item] = hide([log(2)]); })();`,
    '1 2',
    '2 1',
  ],
  [
    'destructuring: a default may not run',
    `hide((size, last) => { last = hide(1); [size = (last = hide(2))] = hide([5]); log(last); })(0, 7);`,
    '1',
    '7',
  ],
  [
    'top-level-loops: a copy of a var keeps the value of its iteration',
    `const reads = [];
    for (const n of hide([1, 2])) { var row = hide({ n }); const seen = row; reads.push(() => seen.n); }
    log(reads.map((read) => read()));`,
    '1,2',
    '2,2',
  ],
  [
    'top-level-loops: so does a copy of a property',
    `const reads = [], state = {};
    for (const n of hide([1, 2])) { state.row = hide({ n }); const seen = state.row; reads.push(() => seen.n); }
    log(reads.map((read) => read()));`,
    '1,2',
    '2,2',
  ],
  [
    'parameters: arguments run before defaults',
    `const run = (first = log(2)) => {}; hide(() => { run(hide(undefined), log(1)); })();`,
    '1 2',
    '2 1',
  ],
  [
    'parameters: the argument of a generator runs at the call',
    `const make = () => log(1);
    function* steps(first) { yield first; }
    hide(() => { const waiting = steps(make()); log(2); hide(waiting).next(); })();`,
    '1 2',
    '2 1',
  ],
  [
    'parameters: the argument of an async function throws at the call',
    `const fail = hide(() => { throw 1; });
    async function save(draft) { await draft; }
    hide(() => { try { save(fail()).catch(hide); } catch { log('threw'); } })();`,
    'threw',
    '',
  ],
  [
    'finally-blocks: a return cancels an exception',
    `const quiet = hide(() => { try { throw 1; } finally { return; } });
    try { log(quiet()); } catch { log('threw'); }`,
    'undefined',
    'threw',
  ],
  [
    'static-blocks: each has its own var',
    `const reads = [];
    hide(() => { for (const n of [1, 2]) { class Row { static { var own = hide(n); reads.push(() => own); } } } })();
    log(reads.map((read) => read()));`,
    '1,2',
    '2,2',
  ],
  [
    'effects: a read whose value is unused',
    `hide((box) => { try { void box.height; } catch { log('threw'); } })(null);`,
    'threw',
    '',
  ],
  [
    'effects: a constructor returns a shared object',
    `const shared = hide({}); class One { constructor() { return shared; } }
    hide(() => { const one = new One(); one.size = 1; })(); log(shared.size);`,
    '1',
    'undefined',
  ],
  [
    'accessors: a setter runs, and getters are read in order',
    `class Tape { at = 0; get next() { return ++this.at; } set mark(it) { log(it); } }
    hide(() => { const tape = new Tape(); tape.mark = 0; })();
    hide((tape) => { const lo = tape.next; const hi = tape.next; log(hi * 10 + lo); })(new Tape());`,
    '0 21',
    '12',
  ],
  [
    'exceptions: a helper is there to throw',
    `const toRegExp = (text) => new RegExp(text);
    try { toRegExp(hide('(')); } catch { log('threw'); }`,
    'threw',
    '',
  ],
  [
    'receivers: a method reads this',
    `const counter = { count: 1, read() { return this.count; } }; log(counter.count, counter.read());`,
    '1 1',
    /^1 undefined$|Cannot read/,
  ],
  [
    'reflection: the length of a function',
    `log(hide((request, next) => request).length);`,
    '2',
    '1',
  ],
  [
    'statics: a static that only outside code reads',
    `class Box { static make() {} } log(Object.getOwnPropertyNames(hide(Box)).length);`,
    '4',
    '3',
  ],
  [
    'labels: a logical assignment after a label',
    `hide((box) => { rows: for (const row of [(box.size ||= 1)]) { for (; hide(log(row)); ) continue rows; } })({});`,
    '1',
    /crashed/,
  ],
  [
    'labels: a labelled block only leaves its loop',
    `hide(() => { while (hide(1)) { check: { let found = void 0; if (!found) break; log(found); } log(1); } log(2); })();`,
    '2',
    /crashed/,
  ],
  [
    'class-fields: a field has a function with dead code',
    `const DEBUG = false;
    class Draft { show = () => { const { id, text } = hide({ text: 'a' }); function dump() { log(id); } if (DEBUG) dump(); return text; }; }
    log(hide(new Draft()).show());`,
    'a',
    /crashed/,
  ],
  [
    'private-members',
    `class Safe { #code = 1; open() { return this.#code; } } log(new Safe().open());`,
    '1',
    /JSC_/,
  ],
  [
    'redeclarations',
    `var size = 1; var size = size + 1; var { length: size } = 'abc'.repeat(size); log(size);`,
    '6',
    /JSC_/,
  ],
  ['regexps', String.raw`log(/[\p{L}--[a-z]]/v.test('B'));`, 'true', /JSC_/],
  ['repeated-exports', `import { coin } from './index.js'; log(coin);`, 'penny', /JSC_/],
];

const SHARED = [
  { path: 'coin.js', code: "export const coin = 'penny';" },
  { path: 'purse.js', code: "export * from './coin.js';" },
  { path: 'index.js', code: "export * from './coin.js'; export * from './purse.js';" },
];
// `hide` returns its argument, which the compiler cannot know.
const EXTERNS = { path: 'externs.js', code: '/** @externs */ var log, hide;' };
const QUICK = '--env=CUSTOM';

function logOf(script) {
  const logged = [];
  const log = (...values) => void logged.push(...values.map(String));
  runInNewContext(script, { log, hide: (value) => value });
  return logged.join(' ');
}

test('the pinned compiler is the oldest that is supported', () => {
  expect(SUPPORTED_COMPILERS).toBe(`>=${PINNED_COMPILER}`);
});

describe.each(CASES)('%s', (_, code, right, bare) => {
  const sources = [
    EXTERNS,
    ...(code.startsWith('import') ? SHARED : []),
    { path: 'main.js', code: `${code}\nexport {};` },
  ];

  test.runIf(isPinnedCompiler)('the bare compiler gets it wrong', async () => {
    const outcome = await runCompiler(await findCompiler(), sources, [...BASE_FLAGS, QUICK])
      .then(({ output, messages }) =>
        output?.src === undefined ? messages.map(({ key }) => key).join() : logOf(output.src),
      )
      .catch(String);
    if (typeof bare === 'string') expect(outcome).toBe(bare);
    else expect(outcome).toMatch(bare);
  });

  test('the pre-pass makes it right', async () => {
    const { code: compiled } = await compile({ sources, flags: [QUICK] });
    expect(logOf(compiled)).toBe(right);
  });
});
