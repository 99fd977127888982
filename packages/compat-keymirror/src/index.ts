export { keyMirror, keyMirror as default } from './key-mirror';
export { keyMirrorRecursive, type RecursiveMirror } from './key-mirror-recursive';
export { keyOf } from './key-of';
