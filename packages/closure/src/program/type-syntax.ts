// Just enough of the compiler's type syntax to take unions and records apart and to build them.

/** Splits at a separator that is outside all brackets. Gives nothing if these do not balance. */
function splitOutside(text: string, separator: string): string[] | undefined {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if ('({<['.includes(character)) depth++;
    if (')}>]'.includes(character) && --depth < 0) return undefined;
    if (character === separator && depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim());
}

/** The members of a union. Any other type is its own only member. */
export function membersOf(type: string): string[] {
  if (!/[|(]/.test(type)) return [type.trim()];
  const inParentheses = /^\((.*)\)$/s.exec(type)?.[1];
  const inner = inParentheses === undefined ? undefined : splitOutside(inParentheses, '|');
  const members = inner ?? splitOutside(type, '|') ?? [type];
  return inner || members.length > 1 ? members.flatMap(membersOf) : members;
}

export function unionOf(types: readonly string[]): string {
  const members = [...new Set(types.flatMap(membersOf))];
  if (members.length === 0 || members.includes('?')) return '?';
  if (members.includes('*')) return '*';
  if (members.length === 1) return members.join();
  // Without parentheses, the members after a function would join its return type.
  return `(${members.map((type) => (type.includes('function(') ? `(${type})` : type)).join('|')})`;
}

/** The fields of a record type, which may be nullable. Gives nothing for any other type. */
export function fieldsOfRecord(type: string): Map<string, string> | undefined {
  const [only = '', ...others] = membersOf(type).filter((it) => !/^(null|undefined)$/.test(it));
  const body = others.length === 0 ? /^[!?]?\{(.*)\}$/s.exec(only)?.[1] : undefined;
  const fields = body === undefined ? undefined : splitOutside(body, ',');
  if (!fields) return undefined;
  return new Map(
    fields.filter(Boolean).map((field) => {
      const [name = '', ...rest] = field.split(':');
      return [name.trim().replace(/^['"]|['"]$/g, ''), rest.join(':').trim() || '?'];
    }),
  );
}

export function isIdentifierName(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** A record type. It leaves out keys that need quotes, whose uses the compiler never checks. */
export function recordOf(fields: readonly (readonly [name: string, type: string])[]): string {
  const named = fields.filter(([name]) => isIdentifierName(name));
  return named.length === 0 ? '!Object' : `{${named.map((field) => field.join(': ')).join(', ')}}`;
}
