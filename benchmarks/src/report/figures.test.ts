import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGE, readBlock, README, replaceBlock } from './blocks';
import { figuresFrom } from './figures';

const REMEDY = 'Run `npm run bench -- bytes types --write`';
const page = readFileSync(PAGE, 'utf8');

test("the README's figures are those of the benchmark page", () => {
  expect(readBlock(readFileSync(README, 'utf8'), 'figures'), REMEDY).toBe(figuresFrom(page));
});

test('a speed comes from the peer that the page marks as the fastest', () => {
  const speeds = [
    '|      | rotating             | compat data          |',
    '| ---- | -------------------- | -------------------- |',
    '| slow | 9.9×                 | **0.70×** (0.6–0.8)  |',
    '| fast | **1.23×** (1.2–1.3)  | 8.8×                 |',
  ].join('\n');
  expect(figuresFrom(replaceBlock(page, 'get', speeds))).toMatch(
    /`get` .* 1\.23× fast +\| 0\.70× slow /,
  );
});

test('a figure that the page lacks is an error', () => {
  expect(() => figuresFrom(replaceBlock(page, 'get', '| | hot |'))).toThrow(
    'no fastest peer on "rotating"',
  );
  expect(() => figuresFrom('')).toThrow('<!-- bytes -->');
});
