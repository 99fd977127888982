import type MagicString from 'magic-string';
import { hasErrors } from './diagnostics';
import { typeComponents } from './checks/component-types';
import { typeContext } from './checks/context';
import { checkElementProps } from './checks/element-props';
import { typeElements } from './checks/element-types';
import { RUNTIME } from './checks/emit';
import { externsFor } from './linking/externs';
import { typeFields } from './checks/fields';
import { lowerElements } from './linking/jsx';
import { keptNames } from './renaming/kept-names';
import { applyMixins } from './checks/mixins';
import { GENERATED, linkModules, type Linkage } from './linking/modules';
import { loosenPackageFunctions } from './checks/package-functions';
import { typeProps } from './checks/props';
import { checkPureRender } from './checks/pure-render';
import { typeState } from './checks/state';
import { protectStatics } from './renaming/statics';
import { stripPropTypes } from './linking/strip-prop-types';
import { buildModel } from './model/model';
import { loadFiles } from './program/load-files';
import type { Note } from './program/notes';
import { Resolver } from './program/resolver';
import type { SourceFile } from './program/source-file';
import type { Diagnostic, Source, TransformOptions } from './types';

/** A file for the compiler. One that is not generated leads back to the user's. */
export interface Input {
  readonly path: string;
  readonly code: string;
  readonly origin?: { readonly file: SourceFile; readonly map: string };
}

export interface PrePass {
  /** Empty after an error. */
  readonly inputs: Input[];
  readonly linkage: Pick<Linkage, 'imports' | 'exports'>;
  readonly notes: Note[];
  readonly diagnostics: Diagnostic[];
}

/** Where two features put text around the same code, that of the later one goes outside. */
const FEATURES = [
  typeComponents,
  protectStatics,
  typeElements,
  typeProps,
  typeState,
  typeContext,
  typeFields,
  applyMixins,
  checkElementProps,
  checkPureRender,
  loosenPackageFunctions,
  lowerElements,
];

export function runPrePass(sources: readonly Source[], options: TransformOptions): PrePass {
  const diagnostics: Diagnostic[] = [];
  const notes: Note[] = [];
  const failure = { inputs: [], linkage: { imports: [], exports: [] }, notes, diagnostics };

  const loaded = loadFiles(sources, diagnostics);
  if (hasErrors(diagnostics)) return failure;
  const files = loaded.filter(({ isExterns }) => !isExterns);
  const program = { files, resolver: new Resolver(files), diagnostics, notes };
  const model = buildModel(program, options.propTypesTypeChecking ?? true);

  for (const feature of FEATURES) feature(model);
  stripPropTypes(model, options.keepPropTypes ?? false);
  const linkage = linkModules(model);
  const externs = externsFor(model, keptNames(model, linkage.exportedComponents));
  if (hasErrors(diagnostics)) return failure;

  const inputs = [
    ...externs,
    { path: `${GENERATED}/runtime.js`, code: RUNTIME },
    ...linkage.standIns,
    ...loaded.map((file) => inputFor(file, file.editor.finish())),
    ...linkage.exporters,
  ];
  return { inputs, linkage, notes, diagnostics };
}

function inputFor(file: SourceFile, text: MagicString): Input {
  const map = text.generateMap({ source: file.path, includeContent: true, hires: 'boundary' });
  return { path: file.name, code: text.toString(), origin: { file, map: map.toString() } };
}
