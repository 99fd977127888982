// For the benchmark: builds the commit that it is given, and prints the folder of its tarballs.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { buildRelease, folderOfRelease } from './releases';

const commit = process.argv[2] ?? '';
const scratch = mkdtempSync(join(tmpdir(), 'keytree-release-'));
await buildRelease(scratch, commit).finally(() => rmSync(scratch, { recursive: true }));
console.log(join(folderOfRelease(commit), 'tarballs'));
