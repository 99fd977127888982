import { keyMirrorRecursive } from '../key-mirror-recursive';

export default Object.assign(keyMirrorRecursive, {
  default: keyMirrorRecursive,
  keyMirrorRecursive,
});
