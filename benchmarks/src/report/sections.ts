import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import ts from 'typescript';
import { measureBytes } from '../budgets/bytes';
import { checkTime, wholeTreeFunctions } from '../budgets/check-times';
import { typeCases } from '../budgets/type-costs';
import { subjects, type Growth } from '../growth/subjects';
import { OURS } from '../jobs/job';
import { median, runProcess } from '../processes';
import { SHARED_CORE } from '../speed/shared-core';
import { table, whole } from './table';

export function growthSection(): string {
  const sizes = [10_000, 100_000, 1_000_000];
  const cell = (name: string, size: number): string => {
    console.error(`growth of ${name}: ${whole(size)}`);
    const { nanoseconds, bytes } = runProcess<Growth>('growth-process', name, `${size}`);
    return `${whole(nanoseconds)} ns, ${whole(bytes)} B`;
  };
  const cacheGrowth = runProcess<number[]>('cache-process');
  return [
    table([
      ['', ...sizes.map(whole)],
      ...Object.keys(subjects).map((name) => [name, ...sizes.map((size) => cell(name, size))]),
    ]),
    table([
      ['distinct paths read', ...cacheGrowth.map((_, quarter) => whole((quarter + 1) * 250_000))],
      ['growth of the heap', ...cacheGrowth.map((bytes) => `${whole(bytes / 1000)} kB`)],
    ]),
  ].join('\n\n');
}

export function hostileSection(): string {
  const row = (size: number, count: number): string[] => {
    console.error(`hostile patches of ${whole(size)} characters`);
    const times = runProcess<number[]>('hostile-process', `${size}`, `${count}`);
    return [size, count, median(times), Math.max(...times)].map(whole);
  };
  return table([
    ['characters', 'bodies', 'median, ms', 'worst, ms'],
    row(100_000, 200),
    row(1_000_000, 100),
  ]);
}

export function bytesSection(sizes = measureBytes()): string {
  return table([
    ['import', 'bytes'],
    ...sizes.map(({ name, size, sizeLimit }) => [
      sizeLimit ? `${OURS} ${name}` : name,
      whole(size),
    ]),
  ]);
}

export function typesSection(): string {
  const workloads = [...new Set(typeCases.map(({ workload }) => workload))];
  const cell = (name: string, workload: string): string => {
    const found = typeCases.find((each) => each.name === name && each.workload === workload);
    if (!found) return '';
    console.error(`types of ${name}: ${workload}`);
    const { instantiations, rejected } = found.measure();
    return whole(instantiations) + (rejected ? `; rejects ${rejected}` : '');
  };
  return table([
    ['', ...workloads],
    ...[...new Set(typeCases.map(({ name }) => name))].map((name) => [
      name,
      ...workloads.map((workload) => cell(name, workload)),
    ]),
  ]);
}

export function checkTimeSection(): string {
  const sizes = [500, 5000];
  const row = (name: string): string[] => {
    console.error(`check time of ${name}`);
    // The first call reads the declarations, and warms the compiler up.
    checkTime(name, 100);
    return [name, ...sizes.map((size) => `${whole(checkTime(name, size))} ms`)];
  };
  return table([
    ['', ...sizes.map((size) => `${whole(size)} keys`)],
    ...wholeTreeFunctions.map(row),
  ]);
}

export function setupSection(rounds: number): string {
  const manifestIn = (folder: string): { version: string; devDependencies: object } =>
    JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const versions = Object.keys(manifestIn('.').devDependencies)
    .filter((name) => !name.startsWith('@keytree/'))
    .map((name) => `\`${name}\` ${manifestIn(`node_modules/${name}`).version}`);
  return [
    `${rounds} rounds on Node ${process.versions.node} and TypeScript ${ts.version}; ${type()}, ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${whole(totalmem() / 2 ** 30)} GiB. The contenders ${SHARED_CORE === undefined ? 'could not be kept to' : 'took their turns on'} one core.`,
    `${versions.join(', ')}.`,
  ].join('\n\n');
}
