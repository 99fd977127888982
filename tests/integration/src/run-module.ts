import { execFileSync } from 'node:child_process';

/** Runs an ES module in a Node process of its own with a 1 GB heap, and returns what it prints. */
export function runModule(source: string): string {
  const args = ['--max-old-space-size=1024', '--input-type=module', '--eval', source];
  // The time-out only ends a hang.
  return execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 50_000 }).trim();
}
