import {
  declaration,
  functionParts,
  literalWithAccessors,
  pattern,
  returned,
} from './declarations';
import {
  accessor,
  accessorOf,
  assignment,
  call,
  closure,
  list,
  record,
  stored,
  target,
  using,
  validation,
  value,
} from './expressions';
import { choose, declare, find, inside, pick, some, type Kind, type Scope } from './scope';

/** Some statements, and then a use of what they declared, which would otherwise be dead code. */
export function statements(scope: Scope, least: number, most: number): string {
  const before = scope.variables.length;
  const lines = some(scope, least, most, () => statement(scope));
  const variables = scope.variables.slice(before);
  if (variables.length > 0) {
    const recent = { ...scope, variables, depth: 0 };
    if (scope.random() < 0.6) lines.push(`if (input()) ${change(recent)}`);
    lines.push(observation(recent));
  }
  return lines.join('\n');
}

function block(scope: Scope): string {
  return `{\n${statements(inside(scope), 1, 2)}\n}`;
}

function observation(scope: Scope): string {
  const read = (): string => stored(scope) ?? value(scope);
  return choose(scope, [
    [8, () => `log(${read()}, ${value(scope)});`],
    [2, () => `later(() => ${value({ ...scope, pauses: [] })});`],
    [3, () => stored(scope)?.replace(/.*/, 'later(() => $&);')],
    [
      1,
      () =>
        using(scope, pick(scope, ['record', 'maybe', 'list', 'instance']), (it) => `log(${it});`),
    ],
    [4, () => call(scope, 'function')?.replace(/.*/s, 'log($&);')],
    [4, () => call(scope, 'generator')?.replace(/.*/s, 'log(...$&);')],
    [4, () => call(scope, 'async')?.replace(/$/, '.then(log, log);')],
  ]);
}

export function change(scope: Scope): string {
  const reassign = (kind: Kind, write: typeof list): string | undefined =>
    find(scope, kind, true)?.concat(` = ${write(scope)};`);
  const [one, other] = [target(scope), target(scope)];
  return choose(scope, [
    [12, () => assignment(scope)?.concat(';')],
    [10, () => assignment(scope, accessor(scope))?.concat(';')],
    [1, () => accessor(scope)?.replace(/.*/, '[$&] = [input()];')],
    [2, () => call(scope, 'class')?.replace(/.*/s, 'new $&;')],
    [2, () => reassign('record', record)],
    [6, () => reassign('maybe', record)],
    [1, () => reassign('list', list)],
    [3, () => reassign('function', closure)],
    [1, () => one && other && `[${one}, ${other}] = [${other}, ${value(scope)}];`],
    [
      1,
      () =>
        one &&
        `({ ${pick(scope, scope.keys)}: ${one} = ${value({ ...scope, pauses: [] })} } = ${record(scope)});`,
    ],
    [1, () => using(scope, 'record', (it) => `delete ${it}.${pick(scope, scope.keys)};`)],
    [2, () => call(scope, 'function')?.concat(';')],
    [1, () => `log(${value(scope)});`],
  ]);
}

/** A branch that leaves its function. The compiler reuses its variables for those of the rest. */
export function earlyExit(outer: Scope): string {
  const scope = inside(outer);
  const names = some(scope, 1, 3, () => declare(scope, 'value'));
  const lines = `const ${names.map((it) => `${it} = input()`).join(', ')};\nlog(${names.join()}, ${names.join()});`;
  return `if (risk()) {\n${lines}\nreturn ${returned(scope)};\n}`;
}

/** A variable that is read whether it was set or not. */
function setAtTimes(scope: Scope): string {
  const before = inside(scope, { depth: 1 });
  const kind = pick(scope, ['value', 'maybe'] as const);
  const name = declare(scope, kind, 'let');
  const read = kind === 'value' ? name : `${name}?.${pick(scope, scope.keys)}`;
  return `let ${name};\nif (input()) ${name} = ${(kind === 'value' ? value : record)(before)};\nlog(${read});`;
}

/** Values that are read in one order and used in the other. */
function swappedReads(scope: Scope): string | undefined {
  const [one, other] = [accessor(scope), value(scope)];
  if (!one) return undefined;
  const [first, second] = [declare(scope, 'nothing'), declare(scope, 'nothing')];
  return `const ${first} = ${one};\nconst ${second} = ${pick(scope, [one, other])};\nlog(${second} + ':' + ${first});`;
}

/** A write to an object that is not read again. */
function lastWrite(scope: Scope): string {
  const object = call(scope, 'class')?.replace(/^/, 'new ') ?? literalWithAccessors(scope);
  const given = value(scope);
  const name = declare(scope, 'nothing');
  return `const ${name} = ${object};\n${name}.${accessorOf(scope)} = ${given};`;
}

function jump(scope: Scope): string {
  return choose(scope, [
    [4, () => pick(scope, scope.jumps)?.replace(/.*/, 'if (input()) $&;')],
    [2, () => scope.result && `if (${value(scope)}) return ${returned(scope)};`],
    [1, () => scope.result && earlyExit(scope)],
    [1, () => `if (risk()) throw ${value(scope)};`],
  ]);
}

function statement(scope: Scope): string {
  const nested = scope.depth > 0 ? 1 : 0;
  return choose(scope, [
    [9, () => declaration(scope)],
    [1, () => setAtTimes(scope)],
    [4, () => swappedReads(scope)],
    [nested * 3, () => lastWrite(scope)],
    [3, () => validation(scope)?.replace(/.*/, 'try { $&; log(1); } catch { log(0); }')],
    [4, () => change(scope)],
    [4, () => `if (input()) ${change(scope)}`],
    [3, () => observation(scope)],
    [2, () => jump(scope)],
    [
      3,
      () =>
        scope.pauses.includes('yield') &&
        pick(scope, [`yield ${value(scope)};`, `yield* ${list(scope)};`]),
    ],
    [nested * 6, () => loop(scope)],
    [
      nested * 2,
      () =>
        `if (${value(scope)}) ${block(scope)}${scope.random() < 0.5 ? ` else ${block(scope)}` : ''}`,
    ],
    [nested * 2, () => tryStatement(scope)],
    [nested, () => switchStatement(scope)],
    [
      nested,
      () =>
        `${labelOf(scope)}: ${block({ ...scope, jumps: [...scope.jumps, `break ${labelOf(scope)}`] })}`,
    ],
    [
      nested,
      () =>
        `${list(scope)}.forEach((it) => (${functionParts(scope, 'function').join(' => ')})(it, {}));`,
    ],
  ]);
}

function labelOf({ depth }: Scope): string {
  return `label${depth}`;
}

/** Every loop ends: its body cannot change its counter, nor make its list much longer. */
export function loop(outer: Scope): string {
  const label = outer.random() < 0.25 ? labelOf(outer) : undefined;
  const own = label ? [`break ${label}`, `continue ${label}`] : [];
  const head = inside(outer, { depth: outer.depth });
  const body = (): string =>
    statements(inside(head, { jumps: [...outer.jumps, 'break', 'continue', ...own] }), 2, 3);
  const labelled = label ? `${label}: ` : '';
  const keyword = pick(outer, ['const', 'let', 'var']);
  const each = (start: string, items: string, variable: () => string): string =>
    `${labelled}${start} (${keyword} ${variable()} ${items}) {\n${body()}\n}`;
  const aValue = (): string => declare(head, 'value', keyword);
  const counted = (write: (counter: string) => string): string => write(declare(head, 'value'));
  const records = (): string => `of [${record(outer)}, ${record(outer)}]`;
  return choose(outer, [
    [
      4,
      () => counted((it) => `${labelled}for (let ${it} = 0; ${it} < 3; ${it}++) {\n${body()}\n}`),
    ],
    [
      1,
      () =>
        counted(
          (it) =>
            `${labelled}for (let ${it} = 2, ${declare(head, 'value', 'let')}; ${it}--; ) {\n${body()}\n}`,
        ),
    ],
    [
      2,
      () => counted((it) => `{\nlet ${it} = 0;\n${labelled}while (${it}++ < 3) {\n${body()}\n}\n}`),
    ],
    [
      2,
      () =>
        counted((it) => `{\nlet ${it} = 0;\n${labelled}do {\n${body()}\n} while (++${it} < 2);\n}`),
    ],
    [3, () => each('for', `of ${call(outer, 'generator') ?? list(outer)}`, aValue)],
    [1, () => each('for', records(), () => declare(head, 'record', keyword))],
    [1, () => each('for', records(), () => pattern(head, 'record', keyword, outer))],
    [1, () => each('for', `in ${record(outer)}`, aValue)],
    [3, () => outer.pauses.includes('await') && each('for await', `of ${list(outer)}`, aValue)],
  ]);
}

function tryStatement(scope: Scope): string {
  const tried = inside(scope);
  const lines = [
    statements(tried, 1, 2),
    validation(tried)?.concat(';') ?? jump(tried),
    change(tried),
  ];
  const caught = inside(scope, { depth: scope.depth });
  const handler = (): string => ` catch (${declare(caught, 'value', 'let')}) ${block(caught)}`;
  const finalizer = (): string => ` finally ${block(scope)}`;
  const rest = pick(scope, [[handler], [handler], [finalizer], [handler, finalizer]]);
  return `try {\n${lines.join('\n')}\n}${rest.map((write) => write()).join('')}`;
}

function switchStatement(outer: Scope): string {
  const scope = { ...outer, jumps: [...outer.jumps, 'break'] };
  const tests = pick(scope, [
    ['case 0', 'case 1'],
    ['case 1', 'default'],
    ['case 2', 'default', 'case 0'],
  ]);
  const cases = tests.map(
    (it) => `${it}: ${pick(scope, [block, change])(scope)}${pick(scope, ['', ' break;'])}`,
  );
  return `switch (${value(scope)}) {\n${cases.join('\n')}\n}`;
}
