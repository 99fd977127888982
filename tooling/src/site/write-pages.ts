// Writes the Markdown that VitePress builds the site from: the repository's pages, and the reference.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative } from 'node:path';
import { findHostedRepository } from '../hosted-repository';
import { rewriteLinks } from '../rewrite-links';
import { readChangelogs, readPages, root } from '../workspace';
import { addressOf, SOURCE_FOLDER } from './contents';
import { writeReference } from './reference';

const pages = [...readPages(), ...readChangelogs()];
const repository = findHostedRepository();
rmSync(SOURCE_FOLDER, { recursive: true, force: true });

for (const page of pages) {
  const copy = join(SOURCE_FOLDER, addressOf(page.file));
  const text = rewriteLinks(page, {
    pageOf(path) {
      // A link to a folder leads to its README, as it does on GitHub.
      const target = pages.find(({ file }) => [path, posix.join(path, 'README.md')].includes(file));
      return target ? addressOf(target.file) : repository?.pageOf(path);
    },
    contentOf: (path) => relative(dirname(copy), join(root, path)).replaceAll('\\', '/'),
  });
  mkdirSync(dirname(copy), { recursive: true });
  writeFileSync(copy, text);
}

await writeReference(join(SOURCE_FOLDER, 'reference'));
