import { fieldsOf } from '../model/component';
import type { Model } from '../model/model';
import { holdersOf } from '../model/uses';
import { withEmptyTypes } from '../model/validators';
import { report } from '../program/program';
import {
  declareFields,
  declareTypedef,
  keysReadFrom,
  listKeys,
  parametersFor,
  recordFor,
  typeHolders,
} from './shape-types';

/** Declares `Comp.Context` from `contextTypes`, and checks what is read from `this.context`. */
export function typeContext(model: Model): void {
  for (const component of model.components) {
    const { context, label, self } = component;
    if (!context) continue;
    const record = recordFor(fieldsOf(context), withEmptyTypes);
    declareFields(model, component, 'context');
    declareTypedef(model, component, 'Context', context.isOpen ? '?' : record);
    typeHolders(model, component, 'context', `!${label}.Context`);

    const holders = [...holdersOf(self, 'context'), ...parametersFor(component, 'context')];
    for (const { name, key } of keysReadFrom(holders)) {
      if (context.isOpen || context.fields.has(name)) continue;
      const message = `Context key "${name}" is not declared by ${label}. ${listKeys(context)}`;
      report(model, key, 'KEYTREE_UNKNOWN_CONTEXT_KEY', message);
    }
  }
}
