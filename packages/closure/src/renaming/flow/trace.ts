import type { NodePath } from '@babel/traverse';
import type { Model } from '../../model/model';
import { isKeytreePackage } from '../../program/libraries';
import type { Resolver } from '../../program/resolver';
import type { SourceFile } from '../../program/source-file';
import { Flow } from './flow';
import { traceElement } from './react';
import { RULES } from './syntax';
import { traceModule, traceVariables } from './variables';

type AnyRule = (flow: Flow, path: NodePath, resolver: Resolver) => unknown;

/** Follows every value through the program. */
export function traceValues(model: Model): Flow {
  const flow = new Flow();
  // keytree's own code lists keys on purpose, so its functions are summarised and not followed.
  for (const file of model.files.filter((it) => !isKeytrees(it))) {
    traceVariables(flow, file, model);
    traceModule(flow, file, model);
    for (const [type, rule] of Object.entries(RULES) as [string, AnyRule][]) {
      for (const path of file.nodes.get(type) ?? []) rule(flow, path, model.resolver);
    }
  }
  for (const element of model.elements) traceElement(flow, element, model.resolver);
  flow.settle();
  return flow;
}

export function isKeytrees({ packageName = '' }: SourceFile): boolean {
  return isKeytreePackage(`${packageName}/`);
}
