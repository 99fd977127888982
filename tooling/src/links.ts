import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import type { Problem } from './problem';
import type { Document } from './workspace';

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(path: string): string[] {
  const slugger = new Slugger();
  const anchors: string[] = [];
  visit(fromMarkdown(readFileSync(path, 'utf8')), 'heading', (heading) => {
    anchors.push(slugger.slug(toString(heading)));
  });
  return anchors;
}

function faultOf(url: string, file: string, root: string): string | undefined {
  if (URL.canParse(url) || url.startsWith('//')) return undefined;
  const [path = '', anchor] = url.split('#').map(decodeURIComponent);
  const base = path.startsWith('/') ? '' : dirname(file);
  const target = join(root, path === '' ? file : join(base, path));
  if (!existsSync(target)) return 'names no file';
  if (anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor)) {
    return 'names no heading';
  }
  return undefined;
}

/** Finds the relative links and images that lead nowhere. */
export function checkLinks(pages: Document[], root: string): Problem[] {
  const problems: Problem[] = [];
  for (const { file, text } of pages) {
    visit(fromMarkdown(text), (node) => {
      if (!('url' in node)) return;
      const fault = faultOf(node.url, file, root);
      const line = node.position?.start.line ?? 1;
      if (fault) problems.push({ file, line, message: `The link "${node.url}" ${fault}.` });
    });
  }
  return problems;
}
