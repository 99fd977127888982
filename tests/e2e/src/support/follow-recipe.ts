import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Folder } from './folder';
import { today } from './packages';
import { readRecipe, type Step } from './recipes';

/**
 * Does in a project what the install page says under a heading, as a reader would. It copies the
 * tarballs that the recipe names into `vendor/`, and no others.
 */
export async function followRecipe(project: Folder, recipe: string): Promise<void> {
  for (const step of readRecipe(recipe)) {
    for (const tarball of step.code.match(/(?<=vendor\/)[\w.-]+\.tgz/g) ?? [])
      cpSync(join(today.tarballs, tarball), join(project.path, 'vendor', tarball));
    await takeStep(project, step);
  }
}

/** Takes one step, for a reader whose clone has the tarballs of `build`. */
export async function takeStep(project: Folder, step: Step, build = today): Promise<void> {
  const { recipe, language, code } = step;
  if (language === 'sh') {
    await project.run('bash', '-ec', code.replaceAll('/path/to/keytree', dirname(build.tarballs)));
  } else if (language === 'json') {
    const manifest = JSON.parse(project.read('package.json')) as Record<string, object>;
    for (const [field, entries] of Object.entries(JSON.parse(code) as typeof manifest)) {
      manifest[field] = { ...manifest[field], ...entries };
    }
    project.write('package.json', manifest);
  } else {
    const file = /^(?:\/\/|#|<!--) (\S+)( -->)?\n/.exec(code)?.[1];
    if (!file) throw new Error(`Start the ${language} under "${recipe}" with its file's name.`);
    project.write(file, code);
  }
}
