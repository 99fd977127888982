import { runInNewContext } from 'node:vm';
import { beforeAll, expect, test } from 'vitest';
import { compile } from './compile';

// The list under "Known differences" in docs/closure-reference.md. Each case has a function's body,
// what that logs, and what it logs once compiled. When one is fixed, take it off the list.
const CASES = [
  [
    'an unused value is not computed, and so does not throw',
    `try { hide((user) => [user.address.town].length)({}); } catch { log('threw'); }`,
    'threw',
    '',
  ],
  [
    'reads of an object from outside are swapped',
    `hide((tape) => { const lo = tape.next; const hi = tape.next; log(hi * 10 + lo); })(counter());`,
    '21',
    '12',
  ],
  [
    'a setter is reached by a computed key',
    `hide((key) => { fill(new Page(), key); })('heading');`,
    '1',
    '',
  ],
  [
    'a var is read before it is set',
    `var early = late; var late = 5; log(early);`,
    'undefined',
    '5',
  ],
  [
    'a private member is a symbol',
    `class Safe { #code = 1; change() { this.#code = 2; return this.#code; } static has(it) { try { it.#code; return true; } catch { return false; } } }
    log(Safe.has({}), Safe.has(new Safe()), Object.getOwnPropertySymbols({ ...new Safe() }).length);
    try { log(Object.freeze(new Safe()).change()); } catch { log(1); }`,
    'false,true,0,2',
    'true,true,1,1',
  ],
  [
    'the unused end of an array pattern is dropped',
    `function* steps() { yield log(1); yield log(2); }
    hide(([first, second]) => first)(steps());`,
    '1,2',
    '1',
  ],
  [
    'a tagged template is copied',
    'const strings = () => hide`a`; log(strings() === strings());',
    'true',
    'false',
  ],
];

const script = `class Page { set heading(it) { log(it); } }
  const fill = (page, key) => { page[key] = 1; };
  ${CASES.map(([, body], index) => `run(${index}, () => { ${body} });`).join('\n')}`;

function logsOf(code) {
  const logs = CASES.map(() => []);
  let current;
  runInNewContext(code, {
    run(index, body) {
      current = logs[index];
      body();
    },
    log: (...values) => void current.push(...values.map(String)),
    hide: (value) => value,
    counter: (count = 0) => new Proxy({}, { get: () => ++count }),
  });
  return logs.map(String);
}

let compiled;
beforeAll(async () => {
  const sources = [{ path: 'main.js', code: `${script}\nexport {};` }];
  const globals = ['run', 'log', 'hide', 'counter'];
  compiled = logsOf((await compile({ sources, globals, flags: ['--env=CUSTOM'] })).code);
}, 120_000);

test.for(CASES.map((it, index) => [...it, index]))('%s', ([, , inSource, inOutput, index]) => {
  expect(logsOf(script)[index]).toBe(inSource);
  expect(compiled[index]).toBe(inOutput);
});
