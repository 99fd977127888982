import type { Model } from '../model/model';
import { declaredType, docOf } from '../program/jsdoc';
import { declare } from './emit';

/**
 * Declares the fields that `getInitialState` sets. An instance is a struct, to which nothing else
 * may add. They go on the prototype, where a mixin's users can ask for their types.
 */
export function typeFields(model: Model): void {
  for (const component of model.components) {
    for (const { name, docTarget } of component.fields.values()) {
      const type = declaredType(docOf(docTarget));
      const isDeclared = type !== undefined && component.kind !== 'mixin';
      if (isDeclared || component.members.has(name)) continue;
      declare(
        model,
        component,
        `/** @type {${type ?? '?'}} */ ${component.label}.prototype.${name};`,
      );
    }
  }
}
