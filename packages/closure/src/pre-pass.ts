import { dirname } from 'node:path';
import type MagicString from 'magic-string';
import { typeComponents } from './checks/component-types';
import { typeContext } from './checks/context';
import { findDeclared, type Declared } from './checks/declared';
import { checkElementProps } from './checks/element-props';
import { typeElements } from './checks/element-types';
import { RUNTIME } from './checks/emit';
import { typeFields } from './checks/fields';
import { hideForeignDocs } from './checks/foreign-docs';
import { checkReactMembers } from './checks/members';
import { applyMixins } from './checks/mixins';
import { typeProps } from './checks/props';
import { checkPureRender } from './checks/pure-render';
import { typeState } from './checks/state';
import { describeUntypedCode } from './checks/untyped-code';
import { checkValidatorCalls } from './checks/validator-calls';
import { hasErrors } from './diagnostics';
import { guardFunctionsInFields } from './linking/class-fields';
import { keepHiddenEffects } from './linking/effects';
import { linkImportMeta, replaceNodeEnv, takeDirectives } from './linking/environment';
import { linkExports } from './linking/exports';
import { externsFor } from './linking/externs';
import { RUNTIME_PATH } from './linking/generated';
import { linkImports } from './linking/imports';
import { ELEMENT_FACTORY, lowerElements } from './linking/jsx';
import type { Boundary } from './linking/output-wrapper';
import { lowerPrivateMembers } from './linking/private-members';
import { mergeRedeclarations } from './linking/redeclarations';
import { lowerUnicodeSets } from './linking/regexps';
import { nameRepeatedExports } from './linking/repeated-exports';
import { stripPropTypes } from './linking/strip-prop-types';
import { buildModel } from './model/model';
import { loadFiles } from './program/load-files';
import type { Note } from './program/notes';
import { realPath } from './program/read-file';
import { Resolver } from './program/resolver';
import type { SourceFile } from './program/source-file';
import { traceValues } from './renaming/flow/trace';
import { keptNames } from './renaming/kept-names';
import { protectReceivers } from './renaming/receivers';
import { protectReflection } from './renaming/reflection';
import { protectStatics } from './renaming/statics';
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
  readonly boundary: Boundary;
  /** The directory of the first entry, which is where the output is taken to be. */
  readonly directory: string;
  /** Missing after an error. */
  readonly declared?: Declared;
  readonly notes: Note[];
  readonly diagnostics: Diagnostic[];
}

/** Where two steps put text around the same code, that of the later one goes outside. */
const STEPS = [
  typeComponents,
  protectStatics,
  typeElements,
  typeProps,
  typeState,
  typeContext,
  typeFields,
  applyMixins,
  checkElementProps,
  checkReactMembers,
  checkValidatorCalls,
  checkPureRender,
  describeUntypedCode,
  protectReceivers,
  keepHiddenEffects,
  guardFunctionsInFields,
  mergeRedeclarations,
  nameRepeatedExports,
  lowerPrivateMembers,
  lowerUnicodeSets,
  lowerElements,
];

/** `flaggedExterns` are those that reach the compiler by its own flag, and not as sources. */
export function runPrePass(
  sources: readonly Source[],
  options: TransformOptions,
  flaggedExterns: readonly SourceFile[] = [],
): PrePass {
  const diagnostics: Diagnostic[] = [];
  const notes: Note[] = [];
  const nothing = { imports: [], exports: [], metaKeys: [], directives: [] };
  const failure = {
    inputs: [],
    boundary: nothing,
    directory: '',
    notes,
    diagnostics,
  };

  const { files: loaded, libraries } = loadFiles(sources, options.external ?? [], diagnostics);
  if (hasErrors(diagnostics)) return failure;
  const files = loaded.filter(({ isExterns }) => !isExterns);
  const usersExterns = [...loaded.filter(({ isExterns }) => isExterns), ...flaggedExterns];
  const isDeclared = (name: string): boolean =>
    usersExterns.some(({ root }) => root.scope.hasOwnBinding(name));
  hideForeignDocs(files);
  const program = { files, libraries, resolver: new Resolver(files), diagnostics, notes };
  const model = buildModel(program, options.propTypesTypeChecking ?? true);

  for (const step of STEPS) step(model);
  const flow = traceValues(model);
  protectReflection(model, flow);
  const declared = findDeclared(model, usersExterns);
  stripPropTypes(model, options.keepPropTypes ?? false);
  const nodeEnv = options.nodeEnv ?? (isDeclared('process') ? undefined : 'production');
  if (nodeEnv !== undefined) replaceNodeEnv(model, nodeEnv);
  const { standIns, imports } = linkImports(model);
  const { exporters, exports } = linkExports(model);
  const boundary = {
    imports,
    exports,
    metaKeys: linkImportMeta(model),
    directives: takeDirectives(model),
  };
  const kept = keptNames(model, flow, options.keepProperties ?? false);
  if (hasErrors(diagnostics)) return failure;

  const inputs = [
    ...externsFor(model, { keptNames: kept, boundary, isDeclared }),
    { path: RUNTIME_PATH, code: (model.elements.length > 0 ? ELEMENT_FACTORY : '') + RUNTIME },
    ...standIns,
    ...loaded.map((file) => inputFor(file, file.editor.finish())),
    ...exporters,
  ];
  const entry = files.find(({ isImported }) => !isImported) ?? files[0];
  const directory = dirname(realPath(entry?.path ?? '.'));
  return { inputs, boundary, directory, declared, notes, diagnostics };
}

function inputFor(file: SourceFile, text: MagicString): Input {
  const map = text.generateMap({ source: file.path, includeContent: true, hires: 'boundary' });
  return { path: file.name, code: text.toString(), origin: { file, map: map.toString() } };
}
