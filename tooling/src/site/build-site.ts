// Builds one static site from the Markdown pages and the built declarations.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application, Comment, CommentTag } from 'typedoc';
import { inScratchFolder, readEntryPoints, root } from '../workspace';
import { SECTIONS } from './contents';
import { stagePages } from './stage-pages';

const out = join(root, 'tooling', 'dist', 'site');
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
    ...stagePages(folder),
    headings: { readme: false },
    searchInDocuments: true,
    customCss: join(root, 'tooling', 'src', 'site', 'narrow-screens.css'),
    // Pages keep the order of the contents, and the reference is alphabetical.
    sortEntryPoints: false,
    groupOrder: [...Object.keys(SECTIONS), 'Reference', 'Functions', '*'],
    navigation: { includeGroups: true, includeFolders: false },
    highlightLanguages: ['html', 'js', 'json', 'jsonc', 'jsx', 'sh', 'ts', 'tsx', 'yaml'],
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
    if (!entryPoint) return;
    reflection.name = entryPoint.specifier;
    reflection.comment = new Comment(
      [],
      [new CommentTag('@group', [{ kind: 'text', text: 'Reference' }])],
    );
  });

  const project = await app.convert();
  if (project) {
    app.validate(project);
    await app.generateDocs(project, out);
  }
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
});
