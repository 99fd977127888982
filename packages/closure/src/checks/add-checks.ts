import type { Model } from '../model/model';
import { typeComponents } from './component-types';
import { typeContext } from './context';
import { checkElementProps } from './element-props';
import { typeElements } from './element-types';
import { typeFields } from './fields';
import { checkReactMembers } from './members';
import { applyMixins } from './mixins';
import { typeProps } from './props';
import { checkPureRender } from './pure-render';
import { typeState } from './state';
import { describeUntypedCode } from './untyped-code';
import { checkValidatorCalls } from './validator-calls';

/** Writes the program's types down for the compiler, and reports what types cannot say. */
export function addChecks(model: Model): void {
  typeComponents(model);
  typeElements(model);
  typeProps(model);
  typeState(model);
  typeContext(model);
  typeFields(model);
  applyMixins(model);
  checkElementProps(model);
  checkReactMembers(model);
  checkValidatorCalls(model);
  checkPureRender(model);
  describeUntypedCode(model);
}
