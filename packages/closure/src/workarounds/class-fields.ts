import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { docOf, typeOfTag } from '../program/jsdoc';
import { fileOf, nodesOf } from '../program/source-file';
import { FUNCTION_TYPES } from '../program/syntax';

/**
 * The compiler looks for dead code twice in a field whose value has no side effect, and crashes as it
 * removes a variable for the second time. So each field that holds a function is given one.
 */
export function guardFunctionsInFields({ files }: Model): void {
  const functions = nodesOf(files, ...FUNCTION_TYPES, 'ObjectMethod', 'ClassMethod');
  const values = functions.map((path) =>
    path.find(({ key, parent }) => key === 'value' && parent.type === 'ClassProperty'),
  );
  for (const value of new Set(values)) {
    if (!value?.parentPath?.isClassProperty({ static: false, computed: false })) continue;
    // The compiler infers no type through a comma, but does apply the field's JSDoc.
    const isTyped =
      typeOfTag(docOf(value.parent), 'type', 'const', 'param', 'return') !== undefined;
    const cast = isTyped ? '' : `/** @type {${value.isFunction() ? '!Function' : '?'}} */ `;
    fileOf(value).editor.wrap(rangeOf(value.node), `${cast}(React$use(0), `, ')');
  }
}
