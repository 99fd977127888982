import { beforeAll, describe, expect, test } from 'vitest';
import { formatProblem } from '../problem';
import { checkExamples } from './check-examples';
import { fencesOfMarkdown, fencesOfSource } from './fences';

const fence = (code, info = 'ts') => `\`\`\`${info}\n${code}\n\`\`\``;
const fail = "function fail() { throw new TypeError('a b c'); }\n";

const sound = {
  'a deep result': fence('({ a: [1] }); // => { a: [1] }'),
  'a statement over several lines': fence('[\n  1,\n].length; // => 1'),
  'a result on the lines below': fence('[1, 2];\n// => [\n//   1, 2]\n// Some prose.\n0;'),
  'an awaited result': fence('await Promise.resolve(1); // => 1'),
  'a result inside a statement that has one': fence(
    '[1].map((n) => {\nn; // => 1\n}).length; // => 1',
  ),
  'a throw': fence(`${fail}fail(); // throws TypeError\nfail(); // throws TypeError: a b c`),
  'a message cut short': fence(`${fail}fail(); // throws TypeError: a b…`),
  'a message on the lines below': fence(`${fail}fail();\n// throws TypeError: a\n// b c`),
  'a rejection': fence('await Promise.reject(new RangeError()); // throws RangeError'),
  'an expected compile error': fence("// @ts-expect-error\nconst n: number = '1';"),
  'an arrow in a string': fence("'// => 1'.length; // => 7"),
  JSX: fence('(<p>// ={">"} 1</p>).type; // => "p"', 'tsx'),
  CommonJS: fence("require('keytree/compat-keymirror')({ A: 0 }); // => { A: 'A' }", 'js'),
  'the names of a git install': fence(
    "import { matrix } from 'keytree/matrix';\nmatrix([['a'], ['b']]).a.b; // => 'a.b'",
  ),
  'a global set by one example': fence("Reflect.set(globalThis, 'leak', 1); // => true"),
  'a global unseen by the next': fence("'leak' in globalThis; // => false"),
  'no-check': fence('not code at all', 'ts no-check'),
  'another language': fence('npm test', 'sh'),
};

// The page, the line of its one problem, and a part of the message.
const faulty = {
  'a wrong result': [fence('0;\n[1]; // => [2]'), 3, 'Shows [ 2 ], but gives [ 1 ]'],
  'a loosely equal result': [fence("1; // => '1'"), 2, 'but gives 1'],
  'a wrong result on the lines below': [fence('[1];\n// => [\n// 2]'), 3, 'but gives'],
  'a wrong result in JavaScript': [fence('1; // => 2', 'js'), 2, 'but gives'],
  'a wrong result in a list': ['- item\n\n  ```ts\n  1; // => 2\n  ```', 4, 'but gives'],
  'a result that is prose': [fence('1; // => just one'), 2, 'JavaScript expression'],
  'a result of a declaration': [fence('const a = 1; // => 1'), 2, 'expression statement'],
  'a result within a statement': [fence('[\n1, // => 1\n];'), 3, 'expression statement'],
  'a result far below': [fence('1;\n\n// => 1'), 4, 'expression statement'],
  'a second result': [fence('1; // => 1\n// => 2'), 3, 'expression statement'],
  'a result in a block comment': [fence('1; /* => 1 */'), 2, 'Write "// => literal"'],
  'a result that is never reached': [fence('() => {\n1; // => 1\n};'), 3, 'never runs'],
  'a result under no-check': [fence('1; // => 1', 'ts no-check'), 2, 'not run'],
  'a result in an unlabelled fence': [fence('1; // => 1', ''), 2, 'not run'],
  'a missing throw': [fence('1; // throws Error'), 2, 'Does not throw'],
  'another error': [fence(`${fail}fail(); // throws Error`), 3, 'TypeError: a b c'],
  'another message': [fence(`${fail}fail(); // throws TypeError: a b`), 3, 'TypeError: a b c'],
  'a vague throw': [fence('1; // throws when empty'), 2, 'throws Name'],
  'an uncaught error': [fence('type A = 1;\n\nthrow new Error("no");'), 4, 'Uncaught Error: no'],
  'an unhandled rejection': [fence('0;\nPromise.reject(new Error("no"));'), 3, 'Uncaught'],
  'a wait that never ends': [fence('await new Promise(() => {});'), 2, 'status 13'],
  'code that is not strict': [fence('0;\n(a) => a;'), 3, 'TS7006'],
  'a needless @ts-expect-error': [fence('// @ts-expect-error\n1;'), 2, 'TS2578'],
  'a name from another fence': [`${fence('const a = 1;')}\n${fence('a;')}`, 5, 'TS2304'],
  'a missing export': [fence("import { nope } from '@keytree/core';"), 2, 'TS2305'],
};

describe('checkExamples', () => {
  let problems;
  const problemsIn = (file) => problems.filter((problem) => problem.file === file);

  // One run for all, because loading the compiler's libraries is most of the work.
  beforeAll(async () => {
    const pages = [
      ...Object.entries(sound),
      ...Object.entries(faulty).map(([file, [text]]) => [file, text]),
    ];
    const comment = (body) => `0;\n/**\n * @example\n${body.replace(/^/gm, ' * ')}\n */\nlet a;`;
    problems = await checkExamples([
      ...pages.flatMap(([file, text]) => fencesOfMarkdown({ file, text })),
      ...fencesOfSource({ file: 'fenced.ts', text: comment(fence('2 * 2; // => 5')) }),
      ...fencesOfSource({ file: 'unfenced.ts', text: comment('1; // => 1') }),
    ]);
  }, 120_000);

  test.each(Object.keys(sound))('accepts %s', (file) => {
    expect(problemsIn(file)).toEqual([]);
  });

  test.each(Object.entries(faulty))('rejects %s', (file, [, line, message]) => {
    expect(problemsIn(file)).toEqual([{ file, line, message: expect.stringContaining(message) }]);
  });

  test('names the line of the source file for an example in a doc comment', () => {
    expect(problemsIn('fenced.ts').map(formatProblem)).toEqual([
      'fenced.ts:5: Shows 5, but gives 4',
    ]);
    expect(problemsIn('unfenced.ts')).toMatchObject([{ line: 4 }]);
  });

  test('stops an example that never ends', async () => {
    const fences = fencesOfMarkdown({ file: 'loop.md', text: fence('for (;;);') });
    expect((await checkExamples(fences, 200)).map(formatProblem)).toEqual([
      'loop.md:2: Still runs after 200 ms.',
    ]);
  });
});
