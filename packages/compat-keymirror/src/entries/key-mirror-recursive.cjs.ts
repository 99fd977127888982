import { keyMirrorRecursive } from '../key-mirror-recursive';

type Callable = typeof keyMirrorRecursive;

// An interface, since an intersection would lose the generic signature in `list.map(keyMirrorRecursive)`.
interface Module extends Callable {
  default: Callable;
  keyMirrorRecursive: typeof keyMirrorRecursive;
}

const exported: Module = Object.assign(keyMirrorRecursive, {
  default: keyMirrorRecursive,
  keyMirrorRecursive,
});

export default exported;
