// The limits of a whole tree. This builds nothing, so it finds a fault before a walk has filled the heap.
import { circular, overLimit, quotePath } from './internal/errors';
import type { Key } from './key';
import { MAX_DEPTH, MAX_VALUES } from './limits';
import type { WalkOptions } from './walk';

/** A branch with fewer values is counted again more quickly than it is looked for among the others. */
const WORTH_REMEMBERING = 50_000;

/** Counts the values below a branch, and throws for a cycle, or for too many levels or values. */
export function checkTree(tree: object, { caller, isBranch, enter }: WalkOptions): void {
  const keys: Key[] = [];
  const ancestors: object[] = [];
  // A large branch is counted once, however often it appears, so a tree that keeps doubling throws
  // at once. These are two lists because ES5 has no `Map`.
  const counted: object[] = [];
  const counts: number[] = [];
  let total = 0;

  function add(values: number): void {
    total += values;
    if (keys.length > MAX_DEPTH) throw overLimit(caller, quotePath(keys), `${MAX_DEPTH} levels`);
    if (total > MAX_VALUES) throw overLimit(caller, quotePath(keys), `${MAX_VALUES} values`);
  }

  function countChild(key: Key, child: unknown): void {
    keys.push(key);
    add(1);
    if (isBranch(child)) countBranch(child as object);
    keys.pop();
  }

  function countBranch(value: object): void {
    if (ancestors.indexOf(value) >= 0) throw circular(caller, keys);
    const known = counted.indexOf(value);
    if (known >= 0) return add(counts[known] as number);

    const totalBefore = total;
    const branch = (enter ? enter(value) : value) as Record<string, unknown>;
    ancestors.push(value);
    if (Array.isArray(branch)) {
      for (let index = 0; index < branch.length; index++) countChild(index, branch[index]);
    } else {
      for (const key in branch)
        if (Object.prototype.hasOwnProperty.call(branch, key)) countChild(key, branch[key]);
    }
    ancestors.pop();

    // The list is searched for every branch, so it is kept as short as `ancestors`.
    if (total - totalBefore > WORTH_REMEMBERING && counted.length < MAX_DEPTH) {
      counted.push(value);
      counts.push(total - totalBefore);
    }
  }

  countBranch(tree);
}
