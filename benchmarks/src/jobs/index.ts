import { get } from './get';
import type { Job } from './job';
import { matrix } from './matrix';
import { set, setMutable } from './set';
import { switchReducer } from './switch-reducer';
import { deepKeyMirror, getDeepKeyValues, keyMirror } from './trees';

export const jobs: Record<string, Job> = {
  get,
  setMutable,
  set,
  deepKeyMirror,
  keyMirror,
  matrix,
  getDeepKeyValues,
  switchReducer,
};
