import { portableLibrary } from '../../config/tsup';

export default {
  ...portableLibrary,
  entry: { index: 'src/index.ts', testing: 'src/testing/index.ts' },
};
