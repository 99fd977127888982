// An exported result keeps its keys. This exports only a verdict, so that the keys are renamed.
import { accessors, mirrors, reducers } from './every-export.js';

function hasSameValues(actual, expected) {
  if (typeof actual !== 'object' || actual === null) return actual === expected;
  const values = Object.values(actual);
  const wanted = Object.values(expected);
  return values.length === wanted.length && values.every((it, at) => hasSameValues(it, wanted[at]));
}

export const givesValuesOf = (expected) =>
  hasSameValues([mirrors(), accessors(), reducers()], expected);
