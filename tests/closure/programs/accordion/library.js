export * as Accordion from '@radix-ui/react-accordion';
