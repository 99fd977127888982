// What the libraries share and their users do not need. Each is marked `@internal`, which keeps it
// out of the reference. A released library still imports it from any later core, so it has to stay.
export { checkOptions } from './check-options';
export { duplicateCheck } from './duplicate-check';
export { circular, overLimit, quotePath } from './errors';
export { hasDataKeys, hasOwn, typeName } from './inspect';
export { setSparse } from './set-sparse';
export { textCheck } from './text-check';
export { markWildcards, startsWithPattern, WILDCARD } from './wildcards';
export type { AnyValue, IfWidenedNull, NullsUnchecked, TextOr, Wildcard } from './loose-mode';
export type { Branches, IsIndex, IsPattern, Kind, Link, NextLevel, PathOf, Resolve } from './types';
