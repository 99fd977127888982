import { changedPaths } from './changed-paths';
import { flatten, unflatten } from './flatten';
import { get } from './get';
import type { Job } from './job';
import { matrix } from './matrix';
import { parseForm } from './parse-form';
import { acceptPatch, applyPatch, diff, diffWithTests } from './patches';
import { omit, pick } from './pick';
import { set, setMutable } from './set';
import { switchReducer } from './switch-reducer';
import { deepKeyMirror, getDeepKeyValues, keyMirror } from './trees';
import { unset } from './unset';

export const jobs: Record<string, Job> = {
  get,
  setMutable,
  set,
  unset,
  pick,
  omit,
  changedPaths,
  diff,
  diffWithTests,
  applyPatch,
  acceptPatch,
  flatten,
  unflatten,
  parseForm,
  deepKeyMirror,
  keyMirror,
  matrix,
  getDeepKeyValues,
  switchReducer,
};
