/**
 * A longest increasing subsequence of some distinct indexes below `size`, from its end: for
 * `[2, 0, 1, 3]`, it is `[3, 1, 0]`. A negative number is skipped. It takes O(n log n) time.
 */
export function longestRise(indexes: readonly number[], size: number): number[] {
  // For each length, the lowest index that ends a rise of that length. The empty rise ends in -1.
  const ends = [-1];
  const predecessors = new Array<number>(size);
  for (const index of indexes) {
    if (index < 0) continue;
    const length = countBelow(ends, index);
    ends[length] = index;
    predecessors[index] = ends[length - 1] as number;
  }

  const rise: number[] = [];
  for (let index = ends.pop() as number; index >= 0; index = predecessors[index] as number)
    rise.push(index);
  return rise;
}

function countBelow(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  // It looks at the last one first, since most lists are still in order.
  for (let probe = high - 1; low < high; probe = (low + high) >> 1) {
    if ((sorted[probe] as number) < limit) low = probe + 1;
    else high = probe;
  }
  return low;
}
