import { RUNTIME } from '../checks/emit';
import type { Model } from '../model/model';
import { isInExterns } from '../program/program';
import type { TransformOptions } from '../types';
import { linkImportMeta, replaceNodeEnv, takeDirectives } from './environment';
import { linkExports } from './exports';
import { RUNTIME_PATH, type GeneratedFile } from './generated';
import { linkImports } from './imports';
import { ELEMENT_FACTORY, lowerElements } from './jsx';
import type { Boundary } from './output-wrapper';
import { stripPropTypes } from './strip-prop-types';

export interface Linked {
  /** The generated files that run before the program's own, and after them. */
  readonly before: readonly GeneratedFile[];
  readonly after: readonly GeneratedFile[];
  readonly boundary: Boundary;
}

/** Makes one program of plain JavaScript from the files, and notes what it imports and exports. */
export function link(model: Model, options: TransformOptions): Linked {
  lowerElements(model);
  stripPropTypes(model, options.keepPropTypes ?? false);
  const nodeEnv = options.nodeEnv ?? (isInExterns(model, 'process') ? undefined : 'production');
  if (nodeEnv !== undefined) replaceNodeEnv(model, nodeEnv);
  const { standIns, imports } = linkImports(model);
  const { exporters, exports } = linkExports(model);
  const code = (model.elements.length > 0 ? ELEMENT_FACTORY : '') + RUNTIME;
  return {
    before: [{ path: RUNTIME_PATH, code }, ...standIns],
    after: exporters,
    boundary: {
      imports,
      exports,
      metaKeys: linkImportMeta(model),
      directives: takeDirectives(model),
    },
  };
}
