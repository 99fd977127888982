export type { Config, Label, RootLabel, ValueOf } from '@keytree/core';
export { valueGuard, valuesOf } from '@keytree/core';
export { matrix } from './matrix';
export type { Axes, Matrix, OpenMatrix } from './types';
