export { keyMirrorRecursive, keyMirrorRecursive as default } from '../key-mirror-recursive';
export type { RecursiveMirror } from '../key-mirror-recursive';
