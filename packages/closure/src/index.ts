export { compile } from './compile';
export { transform } from './transform';
export type {
  CompileOptions,
  CompileResult,
  Diagnostic,
  Source,
  TransformOptions,
  TransformResult,
} from './types';
