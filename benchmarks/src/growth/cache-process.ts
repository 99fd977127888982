// Reads a million distinct paths. Prints how much the heap has grown at each quarter.
import { get } from '@keytree/access';
import { range } from '../data';
import { liveBytes } from '../processes';

const tails = ['a.b.c', 'list[0]["x.y"]', 'k'.repeat(200), `${'k'.repeat(500)}.`.repeat(20)];
const before = liveBytes();

const growth = range(4).map((quarter) => {
  for (let id = quarter * 250_000; id < (quarter + 1) * 250_000; id++) {
    const path: string = `id${id}.${tails[id % tails.length]}`;
    get({}, path);
  }
  return liveBytes() - before;
});

console.log(JSON.stringify(growth));
