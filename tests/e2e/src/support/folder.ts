import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { shell, type Environment, type Run } from './shell';

/** A folder outside the checkout, and a terminal that is open in it. */
export interface Folder {
  readonly path: string;
  readonly run: Run;
  readonly read: (file: string) => string;
  /** Writes text as it is, and anything else as JSON. */
  readonly write: (file: string, content: string | object) => void;
}

/** An empty folder, which is removed when the run ends. */
export function createFolder(name: string, env?: Environment): Folder {
  const path = mkdtempSync(join(inject('scratch'), `${name}-`));
  return {
    path,
    run: shell(path, env),
    read: (file) => readFileSync(join(path, file), 'utf8'),
    write(file, content) {
      const text = typeof content === 'string' ? content : JSON.stringify(content, null, 2);
      mkdirSync(dirname(join(path, file)), { recursive: true });
      writeFileSync(join(path, file), text);
    },
  };
}

/** A user's project, with nothing installed yet. */
export function createProject(manifest: object = {}, env?: Environment): Folder {
  const project = createFolder('project', env);
  project.write('package.json', { name: 'consumer', private: true, ...manifest });
  return project;
}
