import { toRootBranch } from '../enums/enum-walk';

/** The root is a branch whatever its class, and an array stays an array. */
export function toRootTree(caller: string, root: unknown): object {
  return Array.isArray(root) ? root : toRootBranch(caller, root);
}
