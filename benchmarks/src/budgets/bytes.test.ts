import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGE, readBlock } from '../report/blocks';
import { bytesSection } from '../report/sections';
import { readTable } from '../report/table';
import { measureBytes } from './bytes';

const REMEDY = 'Run `npm run bench -- bytes --write`';
const page = readFileSync(PAGE, 'utf8');
const sizes = measureBytes();

test('every import is within its budget', () => {
  expect(sizes.filter(({ size, sizeLimit }) => size > sizeLimit)).toEqual([]);
});

test("the page's bytes are what size-limit measures", () => {
  const sizesIn = (markdown) =>
    new Map(
      readTable(markdown)
        .slice(1)
        .map(([name, bytes]) => [name, Number(bytes.replace(/,/g, ''))]),
    );
  const written = sizesIn(readBlock(page, 'bytes'));
  const measured = sizesIn(bytesSection(sizes));
  expect([...written.keys()], REMEDY).toEqual([...measured.keys()]);
  // Builds of zlib differ by a few bytes.
  const stale = [...measured].filter(
    ([name, bytes]) => !(Math.abs(written.get(name) / bytes - 1) <= 0.01),
  );
  expect(stale, REMEDY).toEqual([]);
});
