import { expect, test } from 'vitest';
import { runPrePass } from '../pre-pass';
import { filterDiagnostics } from './filter-diagnostics';

const prePass = runPrePass([{ path: 'a.js', code: 'alert(1);' }], {}, []);
const TYPES = '\nfound   : string\nrequired: number';

function isKept(key, description) {
  const message = { level: 'warning', key, description, source: 'a.js', line: 1, column: 0 };
  return filterDiagnostics([message], prePass).length > 0;
}

test.each([
  ['JSC_INEXISTENT_PROPERTY', 'Property size never defined on box', 'box has no property size'],
  ['JSC_NOT_FUNCTION_TYPE', '{} expressions are not callable', 'Cannot call a value of type {}'],
  [
    'JSC_WRONG_ARGUMENT_COUNT',
    'Function alert: called with 2 argument(s).',
    'Too many arguments for alert',
  ],
  [
    'JSC_TYPE_MISMATCH',
    `actual parameter 1 of alert does not${TYPES}`,
    `argument 1 of alert${TYPES}`,
  ],
  ['JSC_TYPE_MISMATCH', `left operand${TYPES}`, 'left operand is string, but must be number'],
  ['JSC_HIDDEN_PROPERTY_MISMATCH', 'mismatch of the size property', 'size overrides another type'],
])('%s about an inferred type is dropped, but kept in other words', (key, known, reworded) => {
  expect(isKept(key, known)).toBe(false);
  expect(isKept(key, reworded)).toBe(true);
});

test('a warning with an unknown key is kept', () => {
  expect(isKept('JSC_NEWER_CHECK', `left operand${TYPES}`)).toBe(true);
});

test('the warning for a typo is kept when the compiler adds a suggestion', () => {
  const description = 'Property lenght never defined on String. Did you mean length?';
  expect(isKept('JSC_INEXISTENT_PROPERTY', description)).toBe(true);
});
