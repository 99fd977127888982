/**
 * A longest increasing subsequence of some distinct indexes, from its end: for `[2, 0, 1, 3]`, it is
 * `[3, 1, 0]`. A negative number is skipped. It takes O(n log n) time.
 */
export function longestRise(indexes: readonly number[]): number[] {
  // For each length, the lowest index that ends a rise of that length.
  const ends: number[] = [];
  const predecessors = new Map<number, number | undefined>();
  for (const index of indexes) {
    if (index < 0) continue;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as number) < index) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    predecessors.set(index, low > 0 ? ends[low - 1] : undefined);
  }

  const rise: number[] = [];
  for (let index = ends.pop(); index !== undefined; index = predecessors.get(index))
    rise.push(index);
  return rise;
}
