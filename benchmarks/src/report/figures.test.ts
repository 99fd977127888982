import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGE, readBlock, README, replaceBlock } from './blocks';
import { figuresFrom } from './figures';
import { bytesSection } from './sections';
import { readTable } from './table';

const REMEDY = 'Run `npm run bench -- bytes types --write`';
const page = readFileSync(PAGE, 'utf8');

test("the README's figures are those of the benchmark page", () => {
  expect(readBlock(readFileSync(README, 'utf8'), 'figures'), REMEDY).toBe(figuresFrom(page));
});

test("the page's bytes are what size-limit measures", () => {
  const sizesIn = (markdown) =>
    new Map(
      readTable(markdown)
        .slice(1)
        .map(([name, bytes]) => [name, Number(bytes.replace(/,/g, ''))]),
    );
  const written = sizesIn(readBlock(page, 'bytes'));
  const measured = sizesIn(bytesSection());
  expect([...written.keys()], REMEDY).toEqual([...measured.keys()]);
  // Builds of zlib differ by a few bytes.
  const stale = [...measured].filter(
    ([name, bytes]) => !(Math.abs(written.get(name) / bytes - 1) <= 0.01),
  );
  expect(stale, REMEDY).toEqual([]);
}, 300_000);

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
