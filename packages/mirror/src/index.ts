export type { Config, Label, RootLabel, ValueOf } from '@keytree/core';
export { valueGuard, valuesOf } from '@keytree/core';
export { deepKeyMirror, deepKeyMirror as default } from './deep-key-mirror';
export { DefaultConfig } from './default-config';
export type { Mirror, MirrorProperty } from './mirror';
export type { MirrorConfig } from './mirror-config';
export type { TranslationKeys, TranslationNode } from './translation-key-types';
export { translationKeys } from './translation-keys';
