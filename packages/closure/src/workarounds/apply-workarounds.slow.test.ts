import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { findCompiler } from '../compiler/find-compiler';
import { runCompiler } from '../compiler/run-compiler';
import { transform } from '../transform';

const TYPED = `
  const goog = {};
  /** @param {string} text
   * @param {!Object<string, string>} values
   * @return {string} */
  goog.getMsg = function (text, values) { return text.replace('{$name}', values['name']); };
  (function () {
    /** @enum {number} */
    const Size = { SMALL: 1 };
    const shapes = {};
    shapes.Box = class {
      /** @param {{size: Size}} options */
      fill({ size }) { return size; }
    };
    /** @type {!shapes.Box} */
    let box;
    /** @type {number} */
    var count;
    /** @typedef {{size: Size}} */
    let Options;
    /** @type {!Options} */
    const options = { size: Size.SMALL };
    box = new shapes.Box();
    count = box.fill(options);
    /** @desc A greeting. */
    const MSG_HELLO = goog.getMsg('Hello {$name}', { 'name': 'Ada' });
    const unused = ({ size }) => size + 'dead code';
    log(count, MSG_HELLO);
  })();`;

const UNTYPED = `
  function make() { return /** A mixin. */ class { static size = 2; }; }
  function last() {
    let found
    [found] = [3]
    return found
  }
  log(make().size, last());
  export {};`;

test('the workarounds keep types and messages, and draw no warning from the compiler', async () => {
  const codes = ['/** @externs */ var log;', TYPED, UNTYPED];
  const { sources, flags } = transform(codes.map((code, at) => ({ path: `${at}.js`, code })));
  const { output, messages } = await runCompiler(await findCompiler(), sources, [
    ...flags,
    '--env=CUSTOM',
  ]);
  expect(messages).toEqual([]);
  expect(output.src).not.toContain('dead code');
  const logged = [];
  runInNewContext(output.src, { log: (...values) => logged.push(...values) });
  expect(logged).toEqual([1, 'Hello Ada', 2, 3]);
});

test("a call of one of Closure Library's primitives stays a statement", () => {
  const code = `var goog = {};
    goog.require = function (name) { return window[name]; };
    goog.require('shapes');`;
  const { sources } = transform([{ path: 'a.js', code }]);
  expect(sources.at(-1).code).toMatch(/^ *goog\.require\('shapes'\);/m);
});
