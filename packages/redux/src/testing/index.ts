export { contains } from './contains';
export { differs } from './differs';
export { reducerCaseTest, reducerSeqTest } from './reducer-tests';
