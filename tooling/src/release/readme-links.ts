import { posix } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';
import type { Document } from '../workspace';
import type { HostedRepository } from './hosted-repository';

const leadsToAFile = (url: string): boolean => !URL.canParse(url) && !/^(#|\/\/)/.test(url);

/**
 * Rewrites a README's links to other files, which a tarball does not hold. Each becomes a link to
 * the hosted repository or, if there is none, plain text that names the file.
 */
export function withoutRelativeLinks(
  { file, text }: Document,
  repository: HostedRepository | undefined,
): string {
  let result = text;

  function rewrite(label: string, url: string, isImage: boolean): string {
    const [relative = '', anchor] = url.split('#');
    const base = relative.startsWith('/') ? '.' : posix.dirname(file);
    const path = posix.join(base, decodeURIComponent(relative));
    if (!repository) return `${label} (\`${path}\` in the repository)`;
    const address = isImage ? repository.contentOf(path) : repository.pageOf(path);
    return `${isImage ? '!' : ''}[${label}](${encodeURI(address)}${anchor ? `#${anchor}` : ''})`;
  }

  // Going from the end keeps the offsets of the links that are still to come.
  const inReverse = true;
  visit(
    fromMarkdown(text),
    (node) => {
      if (!('url' in node) || !leadsToAFile(node.url)) return;
      if (node.type === 'definition') {
        throw new Error(`${file}: write the link to "${node.url}" inline, as [text](${node.url}).`);
      }
      const start = node.position?.start.offset;
      const end = node.position?.end.offset;
      const source = text.slice(start, end);
      const written = source.slice(source.indexOf('[') + 1, source.lastIndexOf(']('));
      // The label may hold an image, which is then rewritten here and skipped below.
      const label = withoutRelativeLinks({ file, text: written }, repository);
      const link = rewrite(label, node.url, node.type === 'image');
      result = result.slice(0, start) + link + result.slice(end);
      return 'skip';
    },
    inReverse,
  );
  return result;
}
