// A machine's speed drifts over seconds. So the contenders stay alive side by side and take short
// turns, and a time is only ever compared with one that was taken a moment before or after it.
import type { ChildProcess } from 'node:child_process';
import { OURS, RELEASE } from '../jobs/job';
import { nextMessage, startProcess } from '../processes';
import { closePeers, ratiosOf, type Times } from './ratios';
import { RELEASE_FOLDER } from './release';
import { moveToSharedCore } from './shared-core';

export interface Turn {
  milliseconds: number;
  calls: number;
}

interface Player {
  name: string;
  child: ChildProcess;
  /** The CPU time that its turns have taken, in milliseconds. */
  spent: number;
  /** Nanoseconds per call, in each turn. */
  times: number[];
}

const TURNS = 40;
/** After this many turns, only the contenders that may be the fastest peer go on. */
const TURNS_FOR_ALL = 10;
/** A turn is at least one call. Where calls are long, a peer stops after this much CPU time. */
const ALLOWANCE_MILLISECONDS = 1500;

/** One round, in fresh processes. Under `'check'`, a contender whose result is wrong is left out. */
export async function takeTurns(
  job: string,
  workload: string,
  others: string[],
  mode: 'check' | 'trust',
): Promise<Times> {
  const children: ChildProcess[] = [];
  async function start(name: string): Promise<Player[]> {
    const child =
      name === RELEASE ?
        startProcess(`${RELEASE_FOLDER}/speed-process`, job, workload, OURS, mode)
      : startProcess('speed-process', job, workload, name, mode);
    children.push(child);
    const isReady = await nextMessage<boolean>(child);
    moveToSharedCore(child);
    return isReady ? [{ name, child, spent: 0, times: [] }] : [];
  }

  try {
    // Ours starts alone, since the first process to need some data prepares it for the rest.
    const [ours] = await start(OURS);
    if (!ours) throw new Error(`${job} gave a wrong result on ${workload}.`);
    let playing = (await Promise.all(others.map(start))).flat();
    const times: Times = new Map([ours, ...playing].map((player) => [player.name, player.times]));

    for (let turn = 1; turn <= TURNS; turn++) {
      for (const player of rotated([ours, ...playing], turn)) await play(player);
      const goOn = turn === TURNS_FOR_ALL ? closePeers(ratiosOf(times)) : others;
      playing = playing.filter(
        ({ name, spent }) => goOn.includes(name) && spent < ALLOWANCE_MILLISECONDS,
      );
      if (playing.length === 0) break;
    }
    return times;
  } finally {
    for (const child of children) child.kill();
  }
}

async function play(player: Player): Promise<void> {
  player.child.send('go');
  const { milliseconds, calls } = await nextMessage<Turn>(player.child);
  player.spent += milliseconds;
  player.times.push((milliseconds * 1e6) / calls);
}

/** Each contender goes first as often as any other. */
function rotated<TItem>(items: TItem[], steps: number): TItem[] {
  const first = steps % items.length;
  return [...items.slice(first), ...items.slice(0, first)];
}
