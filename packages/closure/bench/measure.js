// Times one build in a process of its own, so that the pre-pass starts cold, as it does for a user.
import { spawnSync } from 'node:child_process';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { transform } from '@keytree/closure';
import { getNativeImagePath } from 'google-closure-compiler/lib/utils.js';
import { generate } from './generate.js';

const [count, layout, mode] = process.argv.slice(2);
const sources = generate(Number(count), layout === 'one file');

function timed(work) {
  const start = performance.now();
  const result = work();
  return [performance.now() - start, result];
}

const [prePass, result] = timed(() => transform(sources));
if (result.diagnostics.length > 0) throw new Error(JSON.stringify(result.diagnostics[0]));

let compiler;
if (mode === 'with compiler') {
  const input = JSON.stringify(result.sources.map(({ path, code }) => ({ path, src: code })));
  const options = { input, encoding: 'utf8', maxBuffer: Infinity };
  const flags = ['--json_streams=BOTH', ...result.flags];
  const [time, { stdout, stderr }] = timed(() => spawnSync(getNativeImagePath(), flags, options));
  // A run that warned, or that dropped the components, would have timed some other job.
  const kept = stdout.match(/widget-\d+\\"/g)?.length ?? 0;
  if (stderr !== '' || kept < Number(count)) throw new Error(`${kept} components kept. ${stderr}`);
  compiler = time;
}
process.stdout.write(JSON.stringify({ prePass, compiler }));
