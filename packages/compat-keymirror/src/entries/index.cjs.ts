import { keyMirror, keyMirrorRecursive, keyOf } from '../index';
import type { CommonJsModule } from './commonjs-module';

const exported: CommonJsModule = keyMirror;
exported.default = keyMirror;
exported.keyMirror = keyMirror;
exported.keyMirrorRecursive = keyMirrorRecursive;
exported.keyOf = keyOf;

export default exported;
