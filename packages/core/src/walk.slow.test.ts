import { describe, expect, test } from 'vitest';
import { isObject } from './objects';
import { mapLeaves, visitLeaves } from './walk';

const options = { caller: 'demo', isBranch: isObject };

describe.each([mapLeaves, visitLeaves])('%o', (walk) => {
  test('5,000,000 values pass and one more does not', () => {
    const row = Array(4999).fill(0);
    const rows = Array(1000).fill(row);
    const keep = (leaf) => leaf;
    expect(() => walk(rows, options, keep)).not.toThrow();
    expect(() => walk([...rows, 0], options, keep)).toThrow(
      new RangeError('demo: "1000" is over the limit of 5000000 values. Split the tree.'),
    );
  });
});
