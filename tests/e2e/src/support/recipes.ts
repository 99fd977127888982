import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toString } from 'mdast-util-to-string';
import { checkout } from './checkout';

export const INSTALL_PAGE = 'docs/install.md';

/** A block of code in a page. */
export interface Step {
  /** The headings above it, as in `From git > npm`. The page's own title is left out. */
  readonly recipe: string;
  readonly language: string;
  readonly code: string;
}

export function readSteps(page: string): Step[] {
  const steps: Step[] = [];
  let headings: string[] = [];
  for (const node of fromMarkdown(readFileSync(join(checkout, page), 'utf8')).children) {
    if (node.type === 'heading' && node.depth > 1) {
      headings = [...headings.slice(0, node.depth - 2), toString(node)];
    } else if (node.type === 'code') {
      steps.push({ recipe: headings.join(' > '), language: node.lang ?? '', code: node.value });
    }
  }
  return steps;
}

/** The blocks of code under one heading of the install page. */
export function readRecipe(recipe: string): Step[] {
  const steps = readSteps(INSTALL_PAGE).filter((step) => step.recipe === recipe);
  if (steps.length === 0) throw new Error(`${INSTALL_PAGE} has no code under "${recipe}".`);
  return steps;
}
