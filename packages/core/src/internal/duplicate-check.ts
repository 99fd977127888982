import { dotPath } from '../join-path';
import type { Key } from '../key';
import { quotePath } from './errors';

/**
 * Makes a check that remembers which keys gave each name, and throws if other keys give it again.
 * @internal
 */
export function duplicateCheck(caller: string): (name: string, keys: readonly Key[]) => void {
  const owners = new Map<string, string>();
  return (name, keys) => {
    // With dots alone, `1` and `'1'` are the same owner, as they are the same property.
    const path = dotPath(keys);
    const owner = owners.get(name) ?? path;
    if (owner !== path) {
      throw new TypeError(
        `${caller}: ${quotePath(owner)} and ${quotePath(path)} both give "${name}". Rename one.`,
      );
    }
    owners.set(name, path);
  };
}
