export const OURS = 'keytree';
export const FLOOR = 'hand-written';
/** Our own code as it was released, under `--against`. */
export const RELEASE = 'the release';

export const isPeer = (name: string): boolean => name !== FLOOR && name !== RELEASE;

/** One contender, set up on one workload. */
export interface Trial {
  /** Runs before each batch, off the clock. */
  prepare?: () => void;
  /** The work that is timed. */
  runBatch: () => void;
  /** How many calls a batch makes. */
  calls: number;
  /** Throws unless the contender gives the right results. */
  check: () => void;
}

export interface Workload<TFunction> {
  /** The least that the fastest peer's time over ours should be. */
  target?: number | undefined;
  setUp: (contender: TFunction) => Trial;
}

interface JobSpec<TFunction> {
  /** Each is loaded on demand, so that a process holds no rival's code. */
  contenders: Record<string, () => Promise<TFunction>>;
  workloads: Record<string, Workload<TFunction>>;
}

export interface Job {
  contenders: string[];
  workloads: { name: string; target: number | undefined }[];
  setUp: (workload: string, contender: string) => Promise<Trial>;
}

/** Hides the type of the contenders' function, so that all jobs fit in one list. */
export function defineJob<TFunction>({ contenders, workloads }: JobSpec<TFunction>): Job {
  return {
    contenders: Object.keys(contenders),
    workloads: Object.entries(workloads).map(([name, { target }]) => ({ name, target })),
    async setUp(workloadName, contenderName) {
      const [workload, load] = [workloads[workloadName], contenders[contenderName]];
      if (!workload || !load)
        throw new Error(`There is no trial of ${contenderName} on ${workloadName}.`);
      return workload.setUp(await load());
    },
  };
}

const sink: { last?: unknown } = {};

/** Keeps a result alive, so that the engine cannot skip the work behind it. */
export function keep(result: unknown): void {
  sink.last = result;
}

/** How many calls on this data take about a millisecond, so that reading the clock costs little. */
export function callsPerBatch(data: object): number {
  const enough = 3000;
  const values: unknown[] = [data];
  for (const value of values) {
    if (values.length >= enough) break;
    if (typeof value === 'object' && value !== null) values.push(...Object.values(value));
  }
  return Math.ceil(enough / values.length);
}

/** A trial of one call, repeated. */
export function repeat(
  calls: number,
  call: () => unknown,
  check: (result: unknown) => void,
): Trial {
  return {
    calls,
    check: () => check(call()),
    runBatch() {
      for (let done = 0; done < calls; done++) keep(call());
    },
  };
}
