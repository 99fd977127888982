import { availableParallelism } from 'node:os';
import type { Problem } from '../problem';
import { inScratchFolder } from '../workspace';
import { findClaims, LOOKS_LIKE_CLAIM } from './claims';
import { compile, type Example } from './compile';
import type { Fence } from './fences';
import { run } from './run';

function claimsNeverChecked({ file, line, code }: Fence): Problem[] {
  const message = 'Shows a result in code that is not run. Make it a ts fence, or drop the result.';
  return code
    .split('\n')
    .flatMap((text, index) =>
      LOOKS_LIKE_CLAIM.test(text) ? { file, line: line + index, message } : [],
    );
}

async function checkExample(example: Example, timeout: number): Promise<Problem[]> {
  if (example.compileErrors.length > 0) return example.compileErrors;
  const { claims, unchecked } = findClaims(example.source);
  const failures = await run(example, claims, timeout);
  return [...unchecked.map((problem) => ({ file: example.file, ...problem })), ...failures];
}

/** Compiles and runs each fence, for `timeout` ms at most, and tests the results that it shows. */
export async function checkExamples(fences: Fence[], timeout = 120_000): Promise<Problem[]> {
  const problems = fences.filter(({ extension }) => !extension).flatMap(claimsNeverChecked);
  await inScratchFolder(async (folder) => {
    const runnable = fences.filter(({ extension }) => extension);
    const queue = compile(runnable, folder).values();
    const work = async (): Promise<void> => {
      for (const example of queue) problems.push(...(await checkExample(example, timeout)));
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
  });
  return problems.sort((a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0));
}
