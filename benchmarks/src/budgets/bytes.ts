import { spawnSync } from 'node:child_process';

export interface Size {
  name: string;
  size: number;
  /** The budget in `.size-limit.json`. Peers have none. */
  sizeLimit?: number;
}

/** The gzipped bytes of each import. Over a budget, size-limit fails and still prints. */
export function measureBytes(): Size[] {
  const { stdout, error } = spawnSync('size-limit', ['--json'], { encoding: 'utf8' });
  if (error) throw error;
  return JSON.parse(stdout) as Size[];
}
