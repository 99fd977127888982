import { library } from '../../config/tsup';

export default { ...library, entry: { index: 'src/index.ts', testing: 'src/testing/index.ts' } };
