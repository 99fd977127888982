import { lineageOf } from '../model/component';
import type { Model } from '../model/model';
import { report } from '../program/program';

/** Warns of a `shouldComponentUpdate` beside the one that makes a component pure. */
export function checkPureRender(model: Model): void {
  for (const component of model.components) {
    const lineage = component.kind === 'function' ? [] : lineageOf(component);
    if (!lineage.some(({ isPure }) => isPure)) continue;
    // A parent that is pure as well has had its own warning.
    const parent = component.parents.find(
      (it) =>
        component.spec &&
        !it.component.isPure &&
        lineageOf(it.component).some(({ members }) => members.has('shouldComponentUpdate')),
    );
    const culprit = component.members.get('shouldComponentUpdate')?.path ?? parent?.reference;
    if (!culprit) continue;
    const source = component.spec ? 'uses PureRenderMixin' : 'extends React.PureComponent';
    const message = `${component.label} ${source} and also has a shouldComponentUpdate of its own. Remove one of the two.`;
    report(model, culprit, 'KEYTREE_PURE_RENDER_OVERRIDE', message);
  }
}
