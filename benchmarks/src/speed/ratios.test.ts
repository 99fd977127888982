import { expect, test } from 'vitest';
import { closePeers, ratiosOf } from './ratios';

test('a machine that slows down between turns, and one stray turn, do not move a ratio', () => {
  const times = new Map([
    ['keytree', [10, 20, 40, 10, 10]],
    ['peer', [20, 40, 80, 900, 20]],
    ['stopped early', [50, 100]],
  ]);
  expect(Object.fromEntries(ratiosOf(times))).toEqual({ peer: 2, 'stopped early': 5 });
});

test('the peers close to the fastest go on, and hand-written code is no peer', () => {
  const ratios = new Map(Object.entries({ 'hand-written': 0.5, far: 4, close: 2.2, fastest: 2 }));
  expect(closePeers(ratios)).toEqual(['close', 'fastest']);
});
