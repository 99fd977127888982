import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkDocComments } from './doc-comments';
import { inScratchFolder } from './workspace';

const example = (info) => `\n * @example\n * \`\`\`${info}\n * 1;\n * \`\`\`\n`;

test('names each export that lacks a description or an example that is run', async () => {
  const problems = await inScratchFolder((folder) => {
    const declarations = join(folder, 'index.d.ts');
    writeFileSync(
      declarations,
      `/** Described. ${example('ts')} */ declare const sound: 1;
      declare const bare: 1;
      type Helper = 1;
      /** ${example('ts')} */ export type Undescribed = Helper;
      /** Described. */ export declare function unshown(): void;
      /** Described. ${example('ts no-check')} */ export interface Unchecked {}
      /** Described. @internal */ export declare const shared: 1;
      /** @internal */ export declare const unexplained: 1;
      export { sound, sound as default, bare as renamed };`,
    );
    return checkDocComments([{ specifier: 'lib/sub', manifest: '', declarations }]);
  });

  expect(problems.map(({ message }) => message).sort()).toEqual([
    '"Unchecked" of lib/sub has no @example in a fence that is run.',
    '"Undescribed" of lib/sub has no doc comment that describes it.',
    '"renamed" of lib/sub has no doc comment that describes it.',
    '"unexplained" of lib/sub has no doc comment that describes it.',
    '"unshown" of lib/sub has no @example in a fence that is run.',
  ]);
});
