// Prints the milliseconds of CPU time that `acceptPatch` takes for each of some hostile bodies.
import { acceptPatch } from '@keytree/access';
import { hostilePatches } from '../../../config/hostile-patches';
import { cpuMilliseconds, liveBytes } from '../processes';

const SEED = 1;
const [size = 0, count = 0] = process.argv.slice(2).map(Number);

const times = hostilePatches(size, count, SEED).map(({ body }) => {
  const patch: unknown = JSON.parse(body);
  // What the body before left behind is not this one's to collect.
  liveBytes();
  const start = cpuMilliseconds();
  acceptPatch({}, patch, { allow: ['*'] });
  return cpuMilliseconds() - start;
});
console.log(JSON.stringify(times));
