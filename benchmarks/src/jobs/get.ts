import assert from 'node:assert/strict';
import { defineJob, FLOOR, OURS } from './job';
import {
  everyTranslation,
  hot,
  pathWorkload,
  readKeys,
  rotating,
  someCompatData,
  tableByArray,
  tableByString,
  unique,
  type PathCheck,
  type PathFunction,
} from './path-workloads';

// Each library takes an array too, whatever its types say.
const reading =
  (get: (root: object, path: string) => unknown): PathFunction =>
  (root, path) =>
    get(root, path as string);

const check: PathCheck = (get, root, path, keys) =>
  assert.equal(get(root, path, keys, 0), readKeys(root, keys));

export const get = defineJob<PathFunction>({
  contenders: {
    [OURS]: async () => reading((await import('@keytree/access')).get<object, string>),
    [FLOOR]: async () => (root, _, keys) => readKeys(root, keys),
    'lodash.get': async () => reading((await import('lodash.get')).default),
    dlv: async () => reading((await import('dlv')).default),
    'es-toolkit': async () => reading((await import('es-toolkit/compat')).get),
    'dot-prop': async () => reading((await import('dot-prop')).getProperty),
  },
  workloads: {
    hot: pathWorkload(hot, check, 2.5),
    rotating: pathWorkload(rotating, check, 2.5),
    unique: pathWorkload(unique, check, 1),
    'table, string': pathWorkload(tableByString, check, 1.2),
    'table, array': pathWorkload(tableByArray, check, 0.7),
    translations: pathWorkload(everyTranslation, check),
    'compat data': pathWorkload(someCompatData, check),
  },
});
