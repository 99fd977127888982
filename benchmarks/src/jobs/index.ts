import { changedPaths } from './changed-paths';
import { flatten, unflatten } from './flatten';
import { get } from './get';
import type { Job } from './job';
import { matrix } from './matrix';
import { parseForm } from './parse-form';
import { applyPatch, diff } from './patches';
import { omit, pick } from './pick';
import { set, setMutable } from './set';
import { switchReducer } from './switch-reducer';
import { deepKeyMirror, getDeepKeyValues, keyMirror } from './trees';

export const jobs: Record<string, Job> = {
  get,
  setMutable,
  set,
  pick,
  omit,
  changedPaths,
  diff,
  applyPatch,
  flatten,
  unflatten,
  parseForm,
  deepKeyMirror,
  keyMirror,
  matrix,
  getDeepKeyValues,
  switchReducer,
};
