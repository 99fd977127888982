import { expect, it } from 'vitest';
import { camelCase } from './camel-case';

// An integration test compiles these keys, and random ones, to hold the type to the same results.
it.each([
  ['ADD_ITEM', 'addItem'],
  ['add-item', 'addItem'],
  ['add item', 'addItem'],
  ['addItem', 'addItem'],
  ['AddItem', 'addItem'],
  ['ADD__ITEM', 'addItem'],
  ['HTTP2_ERROR', 'http2Error'],
  ['HTTPError', 'httpError'],
  ['getURL', 'getURL'],
  ['_private', '_private'],
  ['_PRIVATE_KEY_', '_privateKey_'],
  ['__proto__', '__proto__'],
  ['STEP_2', 'step2'],
  ['2FA_SENT', '2faSent'],
  ['404', '404'],
  ['-1', '-1'],
  ['A/B.C', 'a/b.c'],
  ['ÉTÉ_ПРИШЛО', 'étéПришло'],
  ['_', '_'],
  ['', ''],
])('turns %j into %j', (key, expected) => {
  expect(camelCase(key)).toBe(expected);
});
