import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application } from 'typedoc';
import { inScratchFolder, readEntryPoints, root } from './workspace';

const out = join(root, 'tooling', 'dist', 'reference');
const entryPoints = readEntryPoints();
const files = entryPoints.map(({ declarations }) => declarations);

await inScratchFolder(async (folder) => {
  const tsconfig = join(folder, 'tsconfig.json');
  const base = join(root, 'tsconfig.base.json');
  writeFileSync(tsconfig, JSON.stringify({ extends: base, files, include: [] }));

  const app = await Application.bootstrap({
    name: 'keytree',
    entryPoints: files,
    tsconfig,
    readme: 'none',
    disableSources: true,
    excludeInternal: true,
    // Helper types are left unexported on purpose. The API reports show them.
    validation: { notExported: false },
  });
  // TypeDoc names a module after its file, but a reader knows it by what they import.
  app.converter.on('createDeclaration', (context, reflection) => {
    const path = context.getSymbolFromReflection(reflection)?.valueDeclaration?.getSourceFile();
    if (!reflection.parent?.isProject()) return;
    const entryPoint = entryPoints.find(
      ({ declarations }) => declarations === join(path?.fileName ?? ''),
    );
    if (entryPoint) reflection.name = entryPoint.specifier;
  });

  const project = await app.convert();
  if (project) {
    app.validate(project);
    await app.generateDocs(project, out);
  }
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
});
