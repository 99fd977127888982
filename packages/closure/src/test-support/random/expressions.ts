import { choose, find, inside, pick, some, type Kind, type Scope } from './scope';

const OPERATORS = ['+', '+', '-', '*', '%', '<', '>=', '===', '!==', '&&', '||', '??', '&', ','];
const ASSIGNMENTS = ['=', '=', '=', '+=', '-=', '||=', '&&=', '??='];

/** Writes something with a variable of some kind, if there is one. */
export function using(
  scope: Scope,
  kind: Kind,
  write: (name: string) => string,
): string | undefined {
  const name = find(scope, kind);
  return name && write(name);
}

export function call(scope: Scope, kind: Kind): string | undefined {
  return using(scope, kind, (name) => `${name}(${argumentsFor(scope)})`);
}

export function argumentsFor(outer: Scope): string {
  const scope = inside(outer, { depth: Math.min(outer.depth - 1, 1) });
  return `${value(scope)}, ${record(scope)}`;
}

function field(scope: Scope): string | undefined {
  const kind = pick(scope, ['record', 'record', 'instance'] as const);
  return using(scope, kind, (name) => `${name}.${pick(scope, scope.keys)}`);
}

function item(scope: Scope): string | undefined {
  return using(scope, 'list', (name) => `${name}[${pick(scope, [0, 1, 2])}]`);
}

/** Neither `stored` nor `target` gives one, since a closure must run no other code. */
export function accessor(scope: Scope): string | undefined {
  const places = [
    find(scope, 'accessor'),
    using(scope, 'instance', (it) => `${it}.${accessorOf(scope)}`),
  ];
  return pick(scope, places.filter(Boolean));
}

/** A call that throws at times, with a result that is no value. */
export function validation(scope: Scope): string | undefined {
  return using(scope, 'validator', (name) => `${name}(risk() ? '(' : '1')`);
}

/** Reads a value from a variable, or from the object in one. */
export function stored(scope: Scope): string | undefined {
  const key = pick(scope, scope.keys);
  const reads = [
    find(scope, 'value'),
    field(scope),
    item(scope),
    using(scope, 'maybe', (name) =>
      pick(scope, [`${name}?.${key}`, `(${name} && ${name}.${key})`]),
    ),
  ];
  return pick(scope, reads.filter(Boolean));
}

/** A place that a value can be assigned to. */
export function target(scope: Scope): string | undefined {
  const variable = (): string | undefined => find(scope, 'value', true);
  return pick(scope, [variable, variable, variable, field, field, item])(scope);
}

export function assignment(scope: Scope, place = target(scope)): string | undefined {
  if (!place) return undefined;
  // The compiler crashes on `super.a ||= b`.
  const operators = place.startsWith('super') ? ['=', '+='] : ASSIGNMENTS;
  return choose(scope, [
    [6, () => `${place} ${pick(scope, operators)} ${value(scope)}`],
    [1, () => pick(scope, [`${place}++`, `--${place}`])],
  ]);
}

export function value(outer: Scope): string {
  const scope = inside(outer, { depth: Math.min(outer.depth - 1, 1) });
  const parenthesized = (code: string | undefined): string | undefined => code && `(${code})`;
  const nested = scope.depth >= 0 ? 1 : 0;
  return choose(scope, [
    [3, () => pick(scope, ['0', '1', '2', '3', 'undefined', 'null', 'true', "'s'"])],
    [3, () => 'input()'],
    [14, () => stored(scope)],
    [8, () => accessor(scope)],
    [1, () => validation(scope)?.replace(/.*/, '(!$&)')],
    [nested * 5, () => `(${value(scope)} ${pick(scope, OPERATORS)} ${value(scope)})`],
    [nested, () => `(${value(scope)} ? ${value(scope)} : ${value(scope)})`],
    [nested, () => `(${pick(scope, ['!', '-', 'typeof '])}${value(scope)})`],
    [nested, () => `\`\${${value(scope)}}:\${${value(scope)}}\``],
    [nested * 2, () => `log(${value(scope)})`],
    [nested * 2, () => parenthesized(assignment(scope))],
    [nested * 8, () => call(scope, 'function')],
    [nested, () => `(${record(scope)}).${pick(scope, scope.keys)}`],
    [nested, () => `${list(scope)}.${pick(scope, ['length', 'join()'])}`],
    [
      nested * 4,
      () => using(scope, 'instance', (it) => `${it}.${methodOf(scope)}(${argumentsFor(scope)})`),
    ],
    [nested * 3, () => scope.pauses.includes('yield') && `(yield ${value(scope)})`],
    [
      nested * 3,
      () => scope.pauses.includes('await') && `(await ${call(scope, 'async') ?? value(scope)})`,
    ],
  ]);
}

/** A function that calls no other, so it can be assigned to any variable without making a circle. */
export function closure(scope: Scope): string {
  const place = target(scope);
  return pick(scope, [`() => ${stored(scope) ?? 0}`, `(it) => ${place ? `${place} = ` : ''}it`]);
}

export function methodOf({ keys }: Scope): string {
  return keys.join('');
}

export function accessorOf({ keys }: Scope): string {
  return keys.join('_');
}

export function record(outer: Scope): string {
  const scope = inside(outer, { depth: Math.min(outer.depth - 1, 1) });
  const nested = scope.depth >= 0 ? 1 : 0;
  const entry = (): string =>
    choose(scope, [
      [18, () => `${pick(scope, scope.keys)}: ${value(scope)}`],
      [1, () => `[${value(scope)}]: ${value(scope)}`],
      [2, () => using(scope, pick(scope, ['record', 'maybe']), (name) => `...${name}`)],
    ]);
  return choose(scope, [
    [8, () => `{ ${some(scope, 0, 1 + nested, entry).join(', ')} }`],
    [3, () => find(scope, 'record')],
    [nested * 6, () => call(scope, 'factory')],
    [nested, () => `(${value(scope)} ? ${record(scope)} : ${record(scope)})`],
    [nested, () => using(scope, 'maybe', (name) => `(${name} ?? ${record(scope)})`)],
  ]);
}

export function list(outer: Scope): string {
  const scope = inside(outer, { depth: Math.min(outer.depth - 1, 1) });
  const nested = scope.depth >= 0 ? 1 : 0;
  const element = (): string =>
    choose(scope, [
      [8, () => value(scope)],
      [nested, () => `...${list(scope)}`],
      [nested * 2, () => call(scope, 'generator')?.replace(/^/, '...')],
    ]);
  return choose(scope, [
    [5, () => `[${some(scope, 0, 3, element).join(', ')}]`],
    [2, () => '[input(), input(), input()]'],
    [3, () => find(scope, 'list')],
  ]);
}
