export type { Config, ValueOf } from '@keytree/core';
export { matrix } from './matrix';
export type { Axes, Matrix } from './types';
