export * from 'react-tabs';
