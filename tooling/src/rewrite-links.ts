import { posix } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';
import type { Document } from './workspace';

/** Where a reader finds a file of the repository, given its path from the root. */
export interface Addresses {
  pageOf: (path: string) => string | undefined;
  /** The address of a file's own bytes, which is what an image needs. */
  contentOf: (path: string) => string | undefined;
}

const leadsToAFile = (url: string): boolean => !URL.canParse(url) && !/^(#|\/\/)/.test(url);

/**
 * Rewrites a page's links to other files, for a tarball or a site that does not hold the repository.
 * A link to a file that has no address becomes plain text that names the file.
 */
export function rewriteLinks({ file, text }: Document, addresses: Addresses | undefined): string {
  let result = text;

  function rewrite(label: string, url: string, isImage: boolean): string {
    const [relative = '', anchor] = url.split('#');
    const base = relative.startsWith('/') ? '.' : posix.dirname(file);
    const path = posix.join(base, decodeURIComponent(relative));
    const address = isImage ? addresses?.contentOf(path) : addresses?.pageOf(path);
    if (!address) return `${label} (\`${path}\` in the repository)`;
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
      const label = rewriteLinks({ file, text: written }, addresses);
      const link = rewrite(label, node.url, node.type === 'image');
      result = result.slice(0, start) + link + result.slice(end);
      return 'skip';
    },
    inReverse,
  );
  return result;
}
