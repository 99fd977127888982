import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative } from 'node:path';
import { findHostedRepository } from '../hosted-repository';
import { rewriteLinks } from '../rewrite-links';
import { readChangelogs, readPages, root } from '../workspace';
import { SECTIONS } from './contents';

const HOME = 'README.md';

/** Copies the pages into a folder in the form that TypeDoc needs, and gives its options for them. */
export function stagePages(folder: string): { readme: string; projectDocuments: string[] } {
  const pages = new Map([...readPages(), ...readChangelogs()].map((it) => [it.file, it.text]));
  const repository = findHostedRepository();

  function stage(file: string, frontMatter = ''): string {
    const text = pages.get(file);
    if (text === undefined) throw new Error(`The site's contents list ${file}, which is no page.`);
    const copy = join(folder, file);
    const linkTo = (path: string): string => relative(dirname(copy), path).replaceAll('\\', '/');
    const linked = rewriteLinks(
      { file, text },
      {
        pageOf(path) {
          // A link to a folder leads to its README, as it does on GitHub.
          const page = [path, posix.join(path, 'README.md')].find((it) => pages.has(it));
          return page ? linkTo(join(folder, page)) : repository?.pageOf(path);
        },
        contentOf: (path) => linkTo(join(root, path)),
      },
    );
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, frontMatter + linked);
    return copy;
  }

  const listed = Object.entries(SECTIONS).flatMap(([group, titles]) =>
    Object.entries(titles).map(([file, title]) => ({ file, title, group })),
  );
  const unlisted = [...pages.keys()].find(
    (page) => page !== HOME && !listed.some(({ file }) => file === page),
  );
  if (unlisted) throw new Error(`Add ${unlisted} to tooling/src/site/contents.ts.`);

  return {
    readme: stage(HOME),
    projectDocuments: listed.map(({ file, title, group }) =>
      stage(file, `---\ntitle: ${title}\ngroup: ${group}\n---\n\n`),
    ),
  };
}
