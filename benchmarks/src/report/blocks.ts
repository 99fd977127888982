// A generated block of a Markdown page stands between `<!-- name -->` and `<!-- end -->`.

export const PAGE = '../docs/benchmarks.md';
export const README = '../README.md';

function findBlock(page: string, name: string): [start: number, end: number] {
  const marker = `<!-- ${name} -->`;
  const start = page.indexOf(marker);
  const end = page.indexOf('<!-- end -->', start);
  if (start < 0 || end < 0) throw new Error(`The page needs "${marker}", then "<!-- end -->".`);
  return [start + marker.length, end];
}

export function readBlock(page: string, name: string): string {
  return page.slice(...findBlock(page, name)).trim();
}

export function replaceBlock(page: string, name: string, content: string): string {
  const [start, end] = findBlock(page, name);
  return `${page.slice(0, start)}\n\n${content}\n\n${page.slice(end)}`;
}
