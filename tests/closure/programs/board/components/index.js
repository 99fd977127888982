export { default as CardDetails } from './CardDetails';
export { default as Lanes } from './Lanes';
export * from './NewCard';
