export { keyMirrorRecursive, keyMirrorRecursive as default } from '../key-mirror-recursive';
