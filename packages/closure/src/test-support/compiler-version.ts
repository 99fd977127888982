import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const COMPILER = 'google-closure-compiler';
const own = require('../../package.json') as Record<string, Record<string, string>>;
const installed = require(`${COMPILER}/package.json`) as { version: string };

export const PINNED_COMPILER = own['devDependencies']?.[COMPILER];
export const SUPPORTED_COMPILERS = own['peerDependencies']?.[COMPILER];

/** A newer compiler may have fixed a fault, whose workaround the oldest one still needs. */
export const isPinnedCompiler = installed.version === PINNED_COMPILER;
