import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { format, resolveConfig } from 'prettier';
import type { Problem } from './problem';
import { inScratchFolder, root, type EntryPoint } from './workspace';

/** The text of each report, by its file name. */
type Reports = Map<string, string>;

export const reportFolder = join(root, 'tooling', 'api');

function extract({ specifier, manifest, declarations }: EntryPoint, folder: string): string {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: manifest,
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: dirname(manifest),
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: { strict: true, target: 'es2022', module: 'nodenext', types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: folder,
        // A helper type that is not exported still decides what an exported one means.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });

  const errors: string[] = [];
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      message.handled = true;
      if (message.logLevel === ExtractorLogLevel.Error) {
        errors.push(message.formatMessageWithLocation(root));
      }
    },
  });
  if (errors.length > 0) throw new Error(`Cannot report on ${specifier}:\n${errors.join('\n')}`);
  return readFileSync(join(folder, 'report.api.md'), 'utf8');
}

/** Describes the types of each entry point, formatted so that a change makes a small diff. */
export function createReports(entryPoints: EntryPoint[]): Promise<Reports> {
  return inScratchFolder(async (folder) => {
    const reports: Reports = new Map();
    for (const entryPoint of entryPoints) {
      const name = `${entryPoint.specifier.split('/').slice(1).join('.')}.api.md`;
      const filepath = join(reportFolder, name);
      const options = { ...(await resolveConfig(filepath)), filepath };
      reports.set(name, await format(extract(entryPoint, folder), options));
    }
    return reports;
  });
}

export function writeReports(reports: Reports, folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of reports) writeFileSync(join(folder, name), text);
}

/** Finds the reports in `folder` that are missing, left over or out of date. */
export function compareReports(reports: Reports, folder: string): Problem[] {
  const advice = 'If that is meant, run "npm run api" and commit the result.';
  const saved = existsSync(folder) ? readdirSync(folder) : [];

  return [...new Set([...reports.keys(), ...saved])].flatMap((name) => {
    const file = relative(root, join(folder, name));
    const now = reports.get(name)?.split('\n');
    if (!now) return { file, message: `This entry point is gone. ${advice}` };
    if (!saved.includes(name)) return { file, message: `This entry point is new. ${advice}` };

    const before = readFileSync(join(folder, name), 'utf8').split(/\r?\n/);
    const longer = now.length > before.length ? now : before;
    const index = longer.findIndex((_, at) => now[at] !== before[at]);
    if (index === -1) return [];
    const change = `- ${before[index] ?? ''}\n+ ${now[index] ?? ''}`;
    return { file, line: index + 1, message: `The API has changed. ${advice}\n${change}` };
  });
}
