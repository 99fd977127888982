import { keyOf } from '../key-of';

export default Object.assign(keyOf, { default: keyOf, keyOf });
