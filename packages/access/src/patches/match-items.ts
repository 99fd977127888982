// Works out which item of an old list became which item of a new one.
import { longestRise } from './longest-rise';

/** The source of an item that is new. */
export const NONE = -1;

export interface Matching {
  /** For each new item, the index that it had, or `NONE`. */
  sources: number[];
  /** For each old item, what became of it. The items that stay keep their order. */
  fates: ('removed' | 'moved' | 'stays')[];
}

type List = readonly unknown[];

/** The id of an item, or `undefined` if it has none. */
export type IdOf = (item: unknown) => unknown;

/** `staysInPlace` searches the list for each item that differs, and gives up after this many. */
const FEW_EDITS = 8;

/** The fast route: in most lists no item came, went or moved, and there is nothing to match. */
export function staysInPlace(old: List, now: List, idOf?: IdOf): boolean {
  if (old.length !== now.length) return false;
  let edits = 0;
  for (let index = 0; index < now.length; index++) {
    const item = now[index];
    if (Object.is(old[index], item)) continue;
    if (++edits > FEW_EDITS || old.includes(item) || idOf?.(item) !== idOf?.(old[index]))
      return false;
  }
  return true;
}

/** Matches identical items, then rows with the same id, and then the rest by their position. */
export function matchItems(old: List, now: List, idOf?: IdOf): Matching {
  const matching: Matching = {
    sources: new Array<number>(now.length).fill(NONE),
    fates: new Array<'removed'>(old.length).fill('removed'),
  };
  pairInLine(matching, old, now);
  pairByKey(matching, old, now, (item) => item ?? null);
  if (idOf) pairByKey(matching, old, now, idOf);
  for (const from of longestRise(matching.sources, old.length)) matching.fates[from] = 'stays';
  pairByPosition(matching, old, now, idOf);
  return matching;
}

/** A pair counts as moved until it is found to be in order. */
function pair({ sources, fates }: Matching, from: number, to: number): void {
  sources[to] = from;
  fates[from] = 'moved';
}

/**
 * Pairs the identical items at both ends, and those between that are in line or one place out of it.
 * Where values repeat, this is what keeps one insertion, removal or move to one operation.
 */
function pairInLine(matching: Matching, old: List, now: List): void {
  let start = 0;
  let oldEnd = old.length;
  let newEnd = now.length;
  for (; start < oldEnd && start < newEnd && Object.is(old[start], now[start]); start++)
    pair(matching, start, start);
  while (start < oldEnd && start < newEnd && Object.is(old[oldEnd - 1], now[newEnd - 1]))
    pair(matching, --oldEnd, --newEnd);

  let best = { offset: 0, places: [] as number[] };
  for (const offset of [0, 1, -1]) {
    const places: number[] = [];
    const end = Math.min(newEnd, oldEnd - offset);
    for (let to = Math.max(start, start - offset); to < end; to++)
      if (Object.is(old[to + offset], now[to])) places.push(to);
    if (places.length > best.places.length) best = { offset, places };
  }
  for (const to of best.places) pair(matching, to + best.offset, to);
}

/** Pairs the free items that have the same key, in order. The key `undefined` matches nothing. */
function pairByKey(matching: Matching, old: List, now: List, keyOf: IdOf): void {
  const { sources, fates } = matching;
  // The free old items with one key form a chain, from the first to the last.
  const firsts = new Map<unknown, number | undefined>();
  const nexts = new Array<number | undefined>(old.length);
  for (let from = old.length - 1; from >= 0; from--) {
    const key = fates[from] === 'removed' ? keyOf(old[from]) : undefined;
    if (key === undefined) continue;
    nexts[from] = firsts.get(key);
    firsts.set(key, from);
  }
  for (let to = 0; to < now.length && firsts.size > 0; to++) {
    const key = sources[to] === NONE ? keyOf(now[to]) : undefined;
    const from = firsts.get(key);
    if (from === undefined) continue;
    firsts.set(key, nexts[from]);
    pair(matching, from, to);
  }
}

/**
 * Pairs the free items that lie between the same two items that stay, in order. A row with an id is
 * left out: no row has its id, so it came or went.
 */
function pairByPosition({ sources, fates }: Matching, old: List, now: List, idOf?: IdOf): void {
  const isPassedOver = (from: number): boolean =>
    fates[from] === 'moved' || (fates[from] === 'removed' && idOf?.(old[from]) !== undefined);
  let next = 0;
  sources.forEach((from, to) => {
    if (from !== NONE) {
      if (fates[from] === 'stays') next = from + 1;
    } else if (idOf?.(now[to]) === undefined) {
      while (isPassedOver(next)) next++;
      if (fates[next] !== 'removed') return;
      fates[next] = 'stays';
      sources[to] = next++;
    }
  });
}
