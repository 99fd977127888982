export type { Config, Label, RootLabel, ValueOf } from '@keytree/core';
export { deepKeyMirror, deepKeyMirror as default } from './deep-key-mirror';
export { DefaultConfig } from './default-config';
export type { Mirror, MirrorProperty } from './mirror';
