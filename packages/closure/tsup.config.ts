import { defineConfig } from 'tsup';
import { library } from '../../config/tsup';

export default defineConfig({
  ...library,
  entry: { index: 'src/index.ts', command: 'src/command/run-command.ts' },
  dts: { entry: 'src/index.ts' },
  platform: 'node',
  target: 'node20',
  // Gives the CommonJS build an `import.meta.url`, from which the externs and the compiler are found.
  shims: true,
});
