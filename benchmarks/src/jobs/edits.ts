import { leavesOf, range, type Tree } from '../data';

const EDITS = 5;

/** What each edited leaf becomes. */
export const NEW_LEAF = -1;

/** A copy with one leaf changed, which shares every other branch, as a reducer's result does. */
function edited(node: Tree, [key, ...rest]: string[]): Tree | number {
  if (key === undefined) return NEW_LEAF;
  const copy = (Array.isArray(node) ? [...node] : { ...node }) as Tree;
  copy[key] = edited(node[key] as Tree, rest);
  return copy;
}

/** The keys of five leaves that are spread over a tree, and a copy in which they have changed. */
export function editFiveLeaves(before: Tree): { edits: string[][]; sharing: Tree } {
  const leaves = leavesOf(before);
  const edits = range(EDITS).map(
    (index) => leaves[Math.floor(((index + 0.5) * leaves.length) / EDITS)]?.keys ?? [],
  );
  return { edits, sharing: edits.reduce((tree, keys) => edited(tree, keys) as Tree, before) };
}
