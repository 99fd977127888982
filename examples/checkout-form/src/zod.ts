import { z } from 'zod';

// Otherwise zod tries `new Function`, which a strict content security policy reports.
// This must run before any schema is created, so the example imports zod from here.
z.config({ jitless: true });

export { z };
