import { keyMirror, keyMirrorRecursive, keyOf } from '../index';

export default Object.assign(keyMirror, {
  default: keyMirror,
  keyMirror,
  keyMirrorRecursive,
  keyOf,
});
