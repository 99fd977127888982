import { generateCreatorTree } from '@keytree/redux';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compile } from './compile';

/** The compiler's errors for the claim that each key is typed as the name beside it. */
function disagreements(pairs) {
  const claims = pairs.map(([key, name], index) => {
    const tree = `CreatorTree<{ ${JSON.stringify(key)}: null }>`;
    return `const key${index}: [keyof ${tree}, ${JSON.stringify(name)}] = null! as [${JSON.stringify(name)}, keyof ${tree}];`;
  });
  return compile(`import type { CreatorTree } from '@keytree/redux';\n${claims.join('\n')}`).errors;
}

it('gives the same key in types and at run time', () => {
  const written = [
    'ADD_ITEM',
    'add-item',
    'addItem',
    'HTTP2_ERROR',
    'HTTPError',
    '_private',
    '__proto__',
    'STEP_2',
    '404',
    'toString',
    'constructor',
    'valueOf',
  ];
  const unit = fc.constantFrom(...'ABCabc12__- ./$\nÉéßİΣσǅ字😀𐐀𐐨');
  const keys = [...written, ...fc.sample(fc.string({ unit, minLength: 1 }), 500)];
  const pairs = keys.map((key) => [key, ...Object.keys(generateCreatorTree({ [key]: null }))]);
  expect(disagreements(pairs)).toEqual([]);
});

it('would notice a difference', () => {
  expect(disagreements([['ADD_ITEM', 'additem']])).toHaveLength(1);
});
