import { keyMirror, keyMirrorRecursive, keyOf } from '../index';

type Callable = typeof keyMirror;

// An interface, since an intersection would lose the generic signature in `list.map(keyMirror)`.
interface Module extends Callable {
  default: Callable;
  keyMirror: typeof keyMirror;
  keyMirrorRecursive: typeof keyMirrorRecursive;
  keyOf: typeof keyOf;
}

const exported: Module = Object.assign(keyMirror, {
  default: keyMirror,
  keyMirror,
  keyMirrorRecursive,
  keyOf,
});

export default exported;
