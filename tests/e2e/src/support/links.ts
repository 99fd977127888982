import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';

/** Where each link and image of some Markdown leads. */
export function linksIn(markdown: string): string[] {
  const urls: string[] = [];
  visit(fromMarkdown(markdown), (node) => {
    if ('url' in node) urls.push(node.url);
  });
  return urls;
}
