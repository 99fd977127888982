// A machine's speed drifts over seconds. So the contenders stay alive side by side and take short
// turns, and a time is only ever compared with one that was taken a moment before or after it.
import type { ChildProcess } from 'node:child_process';
import { OURS } from '../jobs/job';
import { nextMessage, startProcess } from '../processes';

export interface Turn {
  milliseconds: number;
  calls: number;
}

interface Player {
  child: ChildProcess;
  /** The CPU time that its turns have taken, in milliseconds. */
  spent: number;
  /** Nanoseconds per call, in each turn. */
  times: number[];
}

const TURNS = 40;
/** A turn is at least one call. Where calls are long, a peer stops after this much CPU time. */
const ALLOWANCE_MILLISECONDS = 2000;

/**
 * One round, in fresh processes. It gives each contender's nanoseconds per call in each turn.
 * Under `'check'`, a contender whose result is wrong is left out.
 */
export async function takeTurns(
  job: string,
  workload: string,
  contenders: string[],
  mode: 'check' | 'trust',
): Promise<Map<string, number[]>> {
  const children: ChildProcess[] = [];
  const players = new Map<string, Player>();
  try {
    // One at a time, since the first to need some data prepares it for the others.
    for (const name of contenders) {
      const child = startProcess('speed-process', job, workload, name, mode);
      children.push(child);
      if (await nextMessage<boolean>(child)) players.set(name, { child, spent: 0, times: [] });
    }
    const ours = players.get(OURS);
    if (!ours) throw new Error(`${job} gave a wrong result on ${workload}.`);

    for (let turn = 0; turn < TURNS; turn++) {
      const others = [...players.values()].filter(
        (player) => player !== ours && player.spent < ALLOWANCE_MILLISECONDS,
      );
      if (turn > 0 && others.length === 0) break;
      for (const player of rotated([ours, ...others], turn)) await play(player);
    }
  } finally {
    for (const child of children) child.kill();
  }
  return new Map([...players].map(([name, { times }]) => [name, times]));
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
