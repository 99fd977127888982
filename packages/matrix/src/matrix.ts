import { labelStyle, setSparse, type Config, type ConfigParameter, type Key } from '@keytree/core';
import { checkAxes } from './check-axes';
import type { Axes, Matrix } from './types';

/**
 * Builds a nested object from every combination of some lists of keys, with each leaf set to its
 * own path.
 *
 * @param axes - A list of keys for each level, from the top down.
 * @param config - How the strings are generated, as in `{ keyJoinString: '/', prefix: 'api' }`.
 * @returns A tree with a level for each list. `null` and `undefined` come back as they are.
 * @throws `TypeError` for an item that is not a string or number, or a repeated string under `unique`;
 * `RangeError`, before anything is built, for more than 500 lists or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { matrix } from '@keytree/matrix';
 *
 * const Api = matrix([['user', 'team'], ['get', 'put']]);
 * Api.team.put; // => 'team.put'
 * ```
 */
export function matrix<
  const TAxes extends Axes | null | undefined,
  const TConfig extends Config | undefined = undefined,
>(axes: TAxes, config?: ConfigParameter<TConfig>): Matrix<TAxes, TConfig>;
export function matrix(axes: Axes | null | undefined, config?: Config): unknown {
  if (axes == null) return axes;
  checkAxes(axes);
  const { separator, spellKey, rootPath, leave, claim } = labelStyle('matrix', config);
  const keys: Key[] = [];

  const buildLevel = (depth: number, prefix: string): object => {
    const level = {};
    for (const item of axes[depth] ?? []) {
      const label = prefix + spellKey(`${item}`);
      const isLeaf = depth === axes.length - 1;
      keys[depth] = item;
      if (isLeaf) claim?.(label, keys);
      setSparse(level, item, isLeaf ? label : buildLevel(depth + 1, label + separator));
    }
    return leave?.(level) ?? level;
  };
  return buildLevel(0, rootPath === '' ? '' : rootPath + separator);
}
