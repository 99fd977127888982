export { keyOf, keyOf as default } from '../key-of';
