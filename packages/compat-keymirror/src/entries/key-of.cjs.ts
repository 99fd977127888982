import { keyOf } from '../key-of';

type Callable = typeof keyOf;

// An interface, since an intersection would lose the generic signature in `list.map(keyOf)`.
interface Module extends Callable {
  default: Callable;
  keyOf: typeof keyOf;
}

const exported: Module = Object.assign(keyOf, { default: keyOf, keyOf });

export default exported;
