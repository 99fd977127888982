import { fileURLToPath } from 'node:url';

/** The root of the checkout that is being tested, with a closing separator. */
export const checkout = fileURLToPath(new URL('../../../..', import.meta.url));

export const fixtures = fileURLToPath(new URL('../../fixtures', import.meta.url));

/** Git ignores this folder, and it outlasts a run. */
export const cache = `${checkout}.cache`;
