import { dirname } from 'node:path';
import { addChecks } from './checks/add-checks';
import { hideForeignDocs } from './checks/foreign-docs';
import { hasErrors } from './diagnostics';
import { externsFor } from './linking/externs';
import { link, type Linked } from './linking/link';
import type { Boundary } from './linking/output-wrapper';
import { buildModel, type Model } from './model/model';
import { loadFiles } from './program/load-files';
import type { Program } from './program/program';
import { realPath } from './program/read-file';
import { Resolver } from './program/resolver';
import type { SourceFile } from './program/source-file';
import { traceValues } from './renaming/flow/trace';
import { keptNames } from './renaming/kept-names';
import type { Diagnostic, Source, TransformOptions } from './types';
import { applyWorkarounds } from './workarounds/apply-workarounds';

/** A file for the compiler. One that is not generated leads back to the user's. */
export interface Input {
  readonly path: string;
  readonly code: string;
  readonly origin?: { readonly file: SourceFile; readonly map: string };
}

export interface PrePass {
  readonly model: Model;
  readonly inputs: Input[];
  readonly boundary: Boundary;
  /** The directory of the first entry, which is where the output is taken to be. */
  readonly directory: string;
}

/**
 * Prepares the compiler's inputs, in the phases that docs/architecture.md describes. It adds its
 * findings to `diagnostics`, and gives nothing after an error. `flaggedExterns` are those that reach
 * the compiler by its own flag, and not as sources.
 */
export function runPrePass(
  sources: readonly Source[],
  options: TransformOptions,
  diagnostics: Diagnostic[],
  flaggedExterns: readonly SourceFile[] = [],
): PrePass | undefined {
  const program = load(sources, options, diagnostics, flaggedExterns);
  if (!program) return undefined;
  const model = buildModel(program, options.propTypesTypeChecking ?? true);
  const flow = traceValues(model);

  // These three only record edits. Where two put text around the same node, the later goes outside.
  addChecks(model);
  applyWorkarounds(model, flow);
  const linked = link(model, options);

  const kept = keptNames(model, flow, options.keepProperties ?? false);
  if (hasErrors(diagnostics)) return undefined;
  return emit(model, linked, externsFor(model, linked.boundary, kept, options.globals ?? []));
}

function load(
  sources: readonly Source[],
  { external = [] }: TransformOptions,
  diagnostics: Diagnostic[],
  flaggedExterns: readonly SourceFile[],
): Program | undefined {
  const { files: loaded, libraries } = loadFiles(sources, external, diagnostics);
  if (hasErrors(diagnostics)) return undefined;
  const files = loaded.filter(({ isExterns }) => !isExterns);
  const externs = [...loaded.filter(({ isExterns }) => isExterns), ...flaggedExterns];
  hideForeignDocs(files);
  return {
    loaded,
    files,
    externs,
    libraries,
    resolver: new Resolver(files),
    diagnostics,
    notes: [],
  };
}

function emit(model: Model, { before, after, boundary }: Linked, externs: Input[]): PrePass {
  const edited = model.loaded.map((file): Input => {
    const text = file.editor.finish();
    const map = text.generateMap({ source: file.path, includeContent: true, hires: 'boundary' });
    return { path: file.name, code: text.toString(), origin: { file, map: map.toString() } };
  });
  const entry = model.files.find(({ isImported }) => !isImported) ?? model.files[0];
  const directory = dirname(realPath(entry?.path ?? '.'));
  return { model, inputs: [...externs, ...before, ...edited, ...after], boundary, directory };
}
