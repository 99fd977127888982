import { NONE, type Matching } from './match-items';

/**
 * The moves that put a list in its new order, once its removed items are gone and before the new ones
 * come. The two indexes of a move refer to the list as the moves before it have left it.
 */
export function listMoves({ sources, fates }: Matching): [from: number, to: number][] {
  const moves: [number, number][] = [];
  if (!fates.includes('moved')) return moves;

  // Each old item has a slot, after one for the front of the list. An item that moves joins the slot
  // of the last item before it that stays. So an index is the number of items in the slots up to one.
  const slots = createCounts(fates.length + 1);
  const kept = sources.filter((from) => from !== NONE);
  for (const from of kept) slots.add(from + 1, 1);
  let anchor = 0;
  for (const from of kept) {
    if (fates[from] === 'stays') {
      anchor = from + 1;
    } else {
      slots.add(from + 1, -1);
      moves.push([slots.sumUpTo(from + 1), slots.sumUpTo(anchor)]);
      slots.add(anchor, 1);
    }
  }
  return moves;
}

interface Counts {
  add: (slot: number, amount: number) => void;
  /** The sum of the slots from 0 to this one. */
  sumUpTo: (slot: number) => number;
}

/** A Fenwick tree, in which a change and a sum each take O(log n) time. */
function createCounts(size: number): Counts {
  const sums = new Array<number>(size).fill(0);
  return {
    add(slot, amount) {
      for (let at = slot; at < size; at |= at + 1) (sums[at] as number) += amount;
    },
    sumUpTo(slot) {
      let sum = 0;
      for (let at = slot; at >= 0; at = (at & (at + 1)) - 1) sum += sums[at] as number;
      return sum;
    },
  };
}
