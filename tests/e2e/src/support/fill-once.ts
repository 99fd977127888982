import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';

/** Makes a folder that outlasts the run and has `fill` fill it, unless an earlier run did. */
export async function fillOnce(
  folder: string,
  fill: (folder: string) => Promise<void>,
): Promise<void> {
  if (existsSync(folder)) return;
  // The folder gets its name last, so an interrupted one is never taken for a whole one.
  const unfinished = `${folder}.unfinished`;
  rmSync(unfinished, { recursive: true, force: true });
  mkdirSync(unfinished, { recursive: true });
  await fill(unfinished);
  renameSync(unfinished, folder);
}
