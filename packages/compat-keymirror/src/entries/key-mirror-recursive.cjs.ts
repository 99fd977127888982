import { keyMirrorRecursive } from '../key-mirror-recursive';
import type { CommonJsModule } from './commonjs-module';

const exported: CommonJsModule = keyMirrorRecursive;
exported.default = keyMirrorRecursive;
exported.keyMirrorRecursive = keyMirrorRecursive;

export default exported;
