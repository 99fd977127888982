// The API reference, which TypeDoc writes as Markdown from the built declarations.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application, Comment, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { inScratchFolder, readEntryPoints, root } from '../workspace';
import { ExampleFirstTheme } from './example-first-theme';

const OPTIONS: TypeDocOptions & Partial<PluginOptions> = {
  name: 'API reference',
  plugin: ['typedoc-plugin-markdown'],
  theme: 'example-first',
  readme: 'none',
  entryFileName: 'index',
  excludeScopesInPaths: true,
  pageTitleTemplates: { member: '{name}' },
  hidePageHeader: true,
  useCodeBlocks: true,
  indexFormat: 'table',
  parametersFormat: 'table',
  groupOrder: ['Functions', 'Variables', 'Type Aliases', 'Interfaces', '*'],
  disableSources: true,
  excludeInternal: true,
  // Helper types are left unexported on purpose. The API reports show them.
  validation: { notExported: false },
};

export function writeReference(out: string): Promise<void> {
  const entryPoints = readEntryPoints();
  const files = entryPoints.map(({ declarations }) => declarations);

  return inScratchFolder(async (folder) => {
    const tsconfig = join(folder, 'tsconfig.json');
    const base = join(root, 'tsconfig.base.json');
    writeFileSync(tsconfig, JSON.stringify({ extends: base, files, include: [] }));

    const app = await Application.bootstrapWithPlugins({
      ...OPTIONS,
      entryPoints: files,
      tsconfig,
      out,
    });
    app.renderer.defineTheme('example-first', ExampleFirstTheme);
    // TypeDoc names a module after its file, but a reader knows it by what they import.
    app.converter.on('createDeclaration', (context, reflection) => {
      if (!reflection.parent?.isProject()) return;
      const source = context.getSymbolFromReflection(reflection)?.valueDeclaration?.getSourceFile();
      const entryPoint = entryPoints[files.indexOf(join(source?.fileName ?? ''))];
      if (!entryPoint) return;
      reflection.name = entryPoint.specifier;
      reflection.comment = new Comment([{ kind: 'text', text: entryPoint.description }]);
    });

    const project = await app.convert();
    if (project) {
      app.validate(project);
      await app.generateOutputs(project);
    }
    if (app.logger.hasErrors() || app.logger.hasWarnings())
      throw new Error('TypeDoc found faults.');
  });
}
