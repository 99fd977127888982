import { execFileSync } from 'node:child_process';

/** Runs an ES module in a Node process of its own with a limited heap, and returns what it prints. */
export function runModule(source: string, megabytes = 1024): string {
  const flags = [`--max-old-space-size=${megabytes}`, '--expose-gc', '--input-type=module'];
  // The time-out only ends a hang.
  const options = { encoding: 'utf8', timeout: 50_000 } as const;
  return execFileSync(process.execPath, [...flags, '--eval', source], options).trim();
}
