import { declarationOf } from '../model/declaration';
import { REACT_STATICS, type Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { nodesOf, type NodePath } from '../program/node-path';
import { isReference } from '../program/scopes';
import { entriesOf, isMember, keyOf, outermost, unwrap } from '../program/syntax';

/**
 * Types `statics`, and keeps every static on its component. The compiler would otherwise move
 * `Comp.defaultProps` into a variable, where React cannot see it, and then drop it as unused.
 */
export function protectStatics(model: Model): void {
  for (const { spec, statics, declaration } of model.components) {
    const object = entriesOf(spec)?.find(({ name }) => name === 'statics')?.value;
    if (object && declaration) {
      const range = rangeOf(unwrap(object).node);
      object.file.editor.wrap(range, `/** @lends {${declaration.name}} */ (`, ')');
    }
    for (const { path, value, docTarget } of statics.values()) {
      if (value && path.parentPath !== spec) path.file.editor.annotate(docTarget, '@nocollapse');
    }
  }
  protectUnmodelled(model);
  protectNamespaces(model);
}

/** A class whose base is computed is not known for a component, and yet may be one. */
function protectUnmodelled({ files }: Model): void {
  for (const path of nodesOf(files, 'ClassProperty', 'ClassMethod')) {
    if (path.node.static && REACT_STATICS.includes(keyOf(path.node) ?? '')) {
      path.file.editor.annotate(path.node, '@nocollapse');
    }
  }
  for (const path of nodesOf(files, 'AssignmentExpression')) {
    const { left } = path.node;
    if (!isMember(left) || !REACT_STATICS.includes(keyOf(left) ?? '')) continue;
    const holder = path.parent.type === 'ExpressionStatement' ? path.parent : path.node;
    path.file.editor.annotate(holder, '@nocollapse');
  }
}

/** The compiler moves a constructor out of its namespace even if that is passed around whole. */
function protectNamespaces(model: Model): void {
  const namespaced = model.components.filter(({ declaration }) => declaration?.namespace);
  if (namespaced.length === 0) return;
  const escaping = new Set(
    nodesOf(model.files, 'Identifier', 'MemberExpression')
      .filter(isUsedWhole)
      .map((path) => model.resolver.definitionOf(path)),
  );
  const escapes = (namespace: NodePath | undefined): boolean =>
    namespace !== undefined &&
    (escaping.has(namespace) || escapes(declarationOf(namespace, model.resolver)?.namespace));
  for (const { declaration, definition } of namespaced) {
    if (declaration && escapes(declaration.namespace)) {
      definition.file.editor.annotate(declaration.docTarget, '@nocollapse');
    }
  }
}

function isUsedWhole(path: NodePath): boolean {
  if (path.node.type === 'Identifier' && !isReference(path)) return false;
  const { key, parent } = outermost(path);
  if (key === 'object') return 'computed' in parent && parent.computed;
  // `left` is the target of an assignment, or the `app` in `app || {}`.
  return key !== 'left' && !parent.type.startsWith('Export');
}
