import type { Options } from 'tsup';

// Compiled once, so that each of the many measuring processes starts with no loader.
export default {
  entry: {
    main: 'src/main.ts',
    'speed-process': 'src/speed/speed-process.ts',
    'growth-process': 'src/growth/growth-process.ts',
    'hostile-process': 'src/growth/hostile-process.ts',
    'cache-process': 'src/growth/cache-process.ts',
  },
  format: 'esm',
  target: 'node20',
  skipNodeModulesBundle: true,
  clean: true,
} satisfies Options;
