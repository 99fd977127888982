import { keyOf } from '../key-of';
import type { CommonJsModule } from './commonjs-module';

const exported: CommonJsModule = keyOf;
exported.default = keyOf;
exported.keyOf = keyOf;

export default exported;
