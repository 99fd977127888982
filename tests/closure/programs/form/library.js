export * from 'react-hook-form';
