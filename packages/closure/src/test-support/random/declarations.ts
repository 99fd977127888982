import {
  accessorOf,
  argumentsFor,
  call,
  closure,
  list,
  methodOf,
  record,
  using,
  value,
} from './expressions';
import { choose, declare, find, inside, pick, some, type Kind, type Scope } from './scope';
import { change, statements } from './statements';

export function declaration(scope: Scope): string {
  const keyword = pick(scope, ['const', 'const', 'let', 'let', 'var']);
  const named = (kind: Kind, init: string | undefined): string | undefined =>
    init && `${keyword} ${declare(scope, kind, keyword)} = ${init};`;
  const destructured = (kind: 'record' | 'list', init: string): string =>
    `${keyword} ${pattern(scope, kind, keyword)} = ${init};`;
  const empty = keyword === 'var' ? 'var' : 'let';
  const nested = scope.depth > 0 ? 1 : 0;
  return choose(scope, [
    [4, () => named('value', value(scope))],
    [6, () => named('record', record(scope))],
    [2, () => named('list', list(scope))],
    [6, () => `${empty} ${declare(scope, pick(scope, ['value', 'maybe']), empty)};`],
    [2, () => destructured('record', record(scope))],
    [2, () => destructured('list', call(scope, 'generator') ?? list(scope))],
    [8, () => named('instance', call(scope, 'class')?.replace(/^/, 'new '))],
    [nested, () => named('instance', literalWithMethod(scope))],
    [nested * 2, () => named('instance', literalWithAccessors(scope))],
    [1, () => validatorDeclaration(scope)],
    [1, () => named('function', closure(scope))],
    [nested * 6, () => functionDeclaration(scope)],
    [nested, () => classDeclaration(scope)],
  ]);
}

/**
 * Declares the variables of a pattern. The compiler reports an error for a default that pauses, or
 * that reads an earlier variable in the head of a loop, so there are none of those.
 */
export function pattern(
  scope: Scope,
  kind: 'record' | 'list',
  keyword: string,
  forDefaults = scope,
): string {
  const element = (): string => {
    const fallback = scope.random() < 0.4 ? ` = ${value({ ...forDefaults, pauses: [] })}` : '';
    return declare(scope, 'value', keyword) + fallback;
  };
  const parts = some(scope, 1, 2, () =>
    kind === 'record' ? `${pick(scope, scope.keys)}: ${element()}`
    : scope.random() < 0.1 ? ''
    : element(),
  );
  if (scope.random() < 0.2) parts.push(`...${declare(scope, kind, keyword)}`);
  return kind === 'record' ? `{ ${parts.join(', ')} }` : `[${parts.join(', ')}]`;
}

/** The parameters and the body of a function. It cannot call itself, so every program ends. */
export function functionParts(
  outer: Scope,
  kind: Kind,
  pauses: readonly string[] = [],
): [parameters: string, body: string] {
  const result = kind === 'factory' ? 'record' : 'value';
  const scope = inside(outer, { jumps: [], pauses: [], result });
  const fallback = scope.random() < 0.3 ? ` = ${value(scope)}` : '';
  const first = declare(scope, 'value', 'let') + fallback;
  const second =
    scope.random() < 0.25 ? pattern(scope, 'record', 'let') : declare(scope, 'record', 'let');
  const body = { ...scope, pauses };
  const lines = scope.random() < 0.3 ? '' : statements(body, 1, 3);
  return [`(${first}, ${second})`, `{\n${lines}\nreturn ${returned(body)};\n}`];
}

export function returned(scope: Scope): string {
  return scope.result === 'record' ? record(scope) : value(scope);
}

export function functionDeclaration(scope: Scope): string {
  const kind = pick(scope, [
    'function',
    'function',
    'function',
    'factory',
    'generator',
    'async',
  ] as const);
  const pauses = { function: [], factory: [], generator: ['yield'], async: ['await'] }[kind];
  const isArrow = kind !== 'generator' && scope.random() < 0.5;
  const [parameters, body] = functionParts(isArrow ? scope : withoutThis(scope), kind, pauses);
  const name = declare(scope, kind);
  const prefix = kind === 'async' ? 'async ' : '';
  if (isArrow) return `const ${name} = ${prefix}${parameters} => ${body};`;
  return `${prefix}function${kind === 'generator' ? '*' : ''} ${name}${parameters} ${body}`;
}

/** The names stay taken, so that a later variable does not hide one that is in use. */
function withoutThis(scope: Scope): Scope {
  return {
    ...scope,
    variables: scope.variables.map((it) =>
      /^(this|super)/.test(it.name) ? { name: it.name, kind: 'nothing' } : it,
    ),
  };
}

function literalWithMethod(outer: Scope): string {
  const scope = withoutThis(outer);
  scope.variables.push({ name: 'this', kind: 'record' });
  const method = methodOf(scope) + functionParts(scope, 'function').join(' ');
  return `{ ${pick(scope, scope.keys)}: ${value(outer)}, ${method} }`;
}

export function validatorDeclaration(scope: Scope): string {
  const check = pick(scope, [
    'new RegExp',
    'BigInt',
    ...some(scope, 2, 2, () => find(scope, 'validator') ?? 'RegExp'),
  ]);
  const body = pick(scope, [`${check}(it)`, `{ ${check}(it); }`, `{ ${check}(it); return true; }`]);
  return `const ${declare(scope, 'validator')} = (it) => ${body};`;
}

/** They use one field of `this` and not the whole of it, whose spread would call the getter again. */
function accessors(outer: Scope): string[] {
  const scope = inside(withoutThis(outer), { depth: 1, jumps: [], pauses: [], result: undefined });
  const field = `this.${pick(scope, scope.keys)}`;
  scope.variables.push({ name: field, kind: 'value', isMutable: true });
  const effect = (): string =>
    pick(scope, ['', `${field}++;`, 'if (risk()) throw 0;', 'input();', change(scope)]);
  const getter = `get ${accessorOf(scope)}() { ${effect()} return ${value(scope)}; }`;
  const given = declare(scope, 'value');
  const store = pick(scope, [`${field} = ${given};`, `log(${given});`, '']);
  return [getter, `set ${accessorOf(scope)}(${given}) { ${effect()} ${store} }`];
}

export function literalWithAccessors(scope: Scope): string {
  const method = `${methodOf(scope)}(it) { return this.${accessorOf(scope)} ${pick(scope, ['=', '+'])} it; }`;
  return `{ ${[`${pick(scope, scope.keys)}: 0`, ...accessors(scope), method].join(', ')} }`;
}

/** A class that does little but use its accessors, so that the compiler finds no other effect in it. */
export function smallClass(scope: Scope): string {
  const base = find(scope, 'class');
  const start = base ? 'super(it, record); ' : '';
  const write = pick(scope, ['', `this.${accessorOf(scope)} = it;`]);
  const members = [
    `constructor(it, record) { ${start}${write} }`,
    ...(base && scope.random() < 0.7 ? [] : accessors(scope)),
    `${methodOf(scope)}(it) { ${write} return this.${accessorOf(scope)}; }`,
  ];
  return `class ${declare(scope, 'class')} ${base ? `extends ${base} ` : ''}{\n${members.join('\n')}\n}`;
}

export function classDeclaration(outer: Scope): string {
  const base = find(outer, 'class');
  const scope = withoutThis({ ...outer, pauses: [] });
  // As a record, `this` has its fields used but not its method, which could then call itself.
  const withThis = {
    ...scope,
    variables: [...scope.variables, { name: 'this', kind: 'record' } as const],
  };
  const own = { name: `this.${accessorOf(scope)}`, kind: 'accessor' } as const;
  withThis.variables.push(own);
  const hasSecret = scope.random() < 0.2;
  if (hasSecret) withThis.variables.push({ name: 'this.#secret', kind: 'value', isMutable: true });
  const fields = some(scope, 0, 2, () =>
    choose(scope, [
      [4, () => `${pick(scope, scope.keys)} = ${value(withThis)};`],
      [1, () => `${pick(scope, scope.keys)};`],
      [1, () => `static ${pick(scope, scope.keys)} = ${value(scope)};`],
      [
        1,
        () => `static {\n${statements(inside(scope, { jumps: [], result: undefined }), 1, 1)}\n}`,
      ],
    ]),
  );
  const inConstructor = inside(scope, { jumps: [], result: undefined });
  const parameters = `${declare(inConstructor, 'value', 'let')}, ${declare(inConstructor, 'record', 'let')}`;
  const start = base ? `super(${argumentsFor(inConstructor)});` : '';
  inConstructor.variables.push({ name: 'this', kind: 'record' }, own);
  const constructor = `constructor(${parameters}) {\n${start}${statements(inConstructor, 1, 2)}\n}`;
  if (base)
    withThis.variables.push(
      { name: `super.${methodOf(scope)}`, kind: 'function' },
      { name: `super.${accessorOf(scope)}`, kind: 'accessor' },
    );
  const members = [
    hasSecret ? `#secret = ${value(scope)};` : '',
    ...fields,
    ...(scope.random() < (base ? 0.3 : 0.7) ? accessors(scope) : []),
    scope.random() < 0.7 ? constructor : '',
    methodOf(scope) + functionParts(withThis, 'function').join(' '),
  ];
  const name = declare(outer, 'class');
  const read = using(outer, 'class', (it) => `log(${it}.${pick(scope, scope.keys)});`);
  return `class ${name} ${base ? `extends ${base} ` : ''}{\n${members.join('\n')}\n}\n${read}`;
}
