import type { Model } from '../model/model';
import type { Flow } from '../renaming/flow/flow';
import { keepAccessorCalls } from './accessors';
import { guardFunctionsInFields } from './class-fields';
import { keepAssignmentOrder, keepDefaultsConditional, keepIterations } from './destructuring';
import { keepHiddenEffects } from './effects';
import { initializeVariables } from './empty-variables';
import { keepExceptions } from './exceptions';
import { keepJumpsInFinally } from './finally-blocks';
import { fillLabelledBlocks, shieldLabels } from './labels';
import { keepLiteralsWhole } from './object-literals';
import { keepArgumentOrder } from './parameters';
import { lowerPrivateMembers } from './private-members';
import { protectReceivers } from './receivers';
import { mergeRedeclarations } from './redeclarations';
import { protectReflection } from './reflection';
import { lowerUnicodeSets } from './regexps';
import { nameRepeatedExports } from './repeated-exports';
import { scopeStaticBlocks } from './static-blocks';
import { protectStatics } from './statics';
import { keepLoopsSetting } from './top-level-loops';

/**
 * Rewrites the valid JavaScript that the compiler gets wrong, rejects or crashes on. Each step has a
 * case in `still-needed.slow.test.ts`, which fails once the oldest compiler no longer needs it.
 */
export function applyWorkarounds(model: Model, flow: Flow): void {
  protectStatics(model);
  protectReceivers(model);
  keepLiteralsWhole(model);
  initializeVariables(model);
  keepHiddenEffects(model);
  keepExceptions(model);
  keepAccessorCalls(model, flow);
  keepIterations(model);
  keepAssignmentOrder(model);
  keepDefaultsConditional(model);
  keepArgumentOrder(model);
  shieldLabels(model);
  keepJumpsInFinally(model);
  fillLabelledBlocks(model);
  keepLoopsSetting(model);
  guardFunctionsInFields(model);
  scopeStaticBlocks(model);
  mergeRedeclarations(model);
  nameRepeatedExports(model);
  lowerPrivateMembers(model);
  lowerUnicodeSets(model);
  protectReflection(model, flow);
}
