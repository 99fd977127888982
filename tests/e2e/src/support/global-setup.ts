import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { checkout } from './checkout';
import { installTarballs } from './installed';
import { readRecipe } from './recipes';
import { buildRelease, folderOfRelease, RELEASES } from './releases';
import { shell } from './shell';
import { installTools } from './tools';

declare module 'vitest' {
  interface ProvidedContext {
    /** The temporary folder that holds everything a run makes. */
    scratch: string;
    /** A git repository whose one commit is the working tree as the run found it, with tarballs. */
    repository: string;
  }
}

export default async function setUp(project: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'keytree-e2e-')));
  const repository = join(scratch, 'keytree');
  const tearDown = (): void => rmSync(scratch, { recursive: true, force: true });

  try {
    // The one mostly waits for the network, and the other for the processor.
    const results = await Promise.allSettled([installTools(), installBuilds(scratch, repository)]);
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  } catch (error) {
    tearDown();
    throw error;
  }

  project.provide('scratch', scratch);
  project.provide('repository', repository);
  return tearDown;
}

async function installBuilds(scratch: string, repository: string): Promise<void> {
  await commitWorkingTree(repository);
  for (const { code } of readRecipe('From tarballs')) await shell(repository)('bash', '-ec', code);
  await installTarballs(scratch, repository);
  for (const commit of RELEASES) {
    await buildRelease(scratch, commit);
    await installTarballs(scratch, folderOfRelease(commit));
  }
}

/** Unlike a clone, this takes in the changes that are not committed yet. */
async function commitWorkingTree(repository: string): Promise<void> {
  const listFiles = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of (await shell(checkout)('git', ...listFiles)).split('\0')) {
    const source = join(checkout, file);
    if (file !== '' && existsSync(source)) cpSync(source, join(repository, file));
  }
  const run = shell(repository);
  await run('git', 'init', '--initial-branch=main');
  await run('git', 'add', '--all');
  await run('git', 'commit', '--message=Copy the working tree');
}
