import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import ts from 'typescript';
import { typeCases } from '../budgets/type-costs';
import { range } from '../data';
import { subjects } from '../growth/subjects';
import { median, runProcess } from '../processes';
import { table, whole } from './table';

export function growthSection(rounds: number): string {
  const levels = [4, 5, 6];
  const cell = (name: string, level: number): string => {
    console.error(`growth of ${name}: ${whole(10 ** level)} leaves`);
    const runs = range(rounds).map(() =>
      runProcess<{ nanoseconds: number; bytes: number }>('growth-process', name, `${level}`),
    );
    return `${whole(median(runs.map((run) => run.nanoseconds)))} ns, ${whole(median(runs.map((run) => run.bytes)))} B`;
  };
  const cacheGrowth = runProcess<number[]>('cache-process');
  return [
    table([
      ['per leaf', ...levels.map((level) => `${whole(10 ** level)} leaves`)],
      ...Object.keys(subjects).map((name) => [name, ...levels.map((level) => cell(name, level))]),
    ]),
    table([
      ['distinct paths read', ...cacheGrowth.map((_, quarter) => whole((quarter + 1) * 250_000))],
      ['growth of the heap', ...cacheGrowth.map((bytes) => `${whole(bytes / 1000)} kB`)],
    ]),
  ].join('\n\n');
}

export function bytesSection(): string {
  const printed = execFileSync('size-limit', ['--json'], { encoding: 'utf8' });
  const sizes = JSON.parse(printed) as { name: string; size: number; sizeLimit?: number }[];
  return table([
    ['import', 'bytes', 'budget'],
    ...sizes.map(({ name, size, sizeLimit }) => [
      sizeLimit ? `keytree ${name}` : name,
      whole(size),
      sizeLimit ? whole(sizeLimit) : '',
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
    return (
      whole(instantiations) +
      (found.budget ? ` (budget ${whole(found.budget)})` : '') +
      (rejected ? `; rejects ${rejected}` : '')
    );
  };
  return table([
    ['', ...workloads],
    ...[...new Set(typeCases.map(({ name }) => name))].map((name) => [
      name,
      ...workloads.map((workload) => cell(name, workload)),
    ]),
  ]);
}

export function setupSection(rounds: number): string {
  const manifestIn = (folder: string): { version: string; devDependencies: object } =>
    JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const versions = Object.keys(manifestIn('.').devDependencies)
    .filter((name) => !name.startsWith('@keytree/'))
    .map((name) => `\`${name}\` ${manifestIn(`node_modules/${name}`).version}`);
  return [
    `${rounds} rounds on Node ${process.versions.node} and TypeScript ${ts.version}; ${type()}, ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${whole(totalmem() / 2 ** 30)} GiB.`,
    `${versions.join(', ')}.`,
  ].join('\n\n');
}
