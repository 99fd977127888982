import { expectTypeOf, test } from 'vitest';
import {
  createDeepEnumFullMutable,
  createDeepEnumInterface,
  deepEnumConstant,
  get,
  getDeepKeyValues,
  getDeepPaths,
  getDeepValues,
  set,
  type DeepEnumConstantType,
  type DeepEnumType,
  type Pojo,
} from '../index';

class Point {
  x = 0;
  norm() {
    return this.x;
  }
}
interface Address {
  city: string;
  'p.o': number;
}
interface Form {
  home: Address;
  work?: Address;
  tags: string[];
}
declare const form: Form;

test('the leaves are those of run time', () => {
  const sample = {
    when: new Date(0),
    run() {},
    none: {},
    list: [1],
    p: new Point(),
    on: { click() {} },
    n: null,
    b: true,
  };
  expectTypeOf(createDeepEnumInterface(sample)).toEqualTypeOf<{
    readonly when: 'when';
    readonly run: 'run';
    readonly none: Record<never, never>;
    readonly list: 'list';
    readonly p: 'p';
    readonly on: { readonly click: 'on.click' };
    readonly n: 'n';
    readonly b: 'b';
  }>();
  expectTypeOf(getDeepPaths(sample)).toEqualTypeOf<
    ('when' | 'run' | 'list' | 'p' | 'on.click' | 'n' | 'b')[]
  >();
});

test('interfaces, escapes and optional keys', () => {
  const Field = createDeepEnumInterface(form);
  expectTypeOf(Field).toEqualTypeOf<{
    readonly home: { readonly city: 'home.city'; readonly 'p.o': 'home.p\\.o' };
    readonly work?: { readonly city: 'work.city'; readonly 'p.o': 'work.p\\.o' };
    readonly tags: 'tags';
  }>();
  expectTypeOf(get(form, Field.home['p.o'])).toEqualTypeOf<number>();
  // @ts-expect-error The city is a string.
  set(form, Field.home.city, 1);
});

test('roots that are no plain object, records and recursive types', () => {
  interface Cat {
    id: number;
    up?: Cat;
  }
  expectTypeOf(createDeepEnumInterface(new Point()).x).toEqualTypeOf<'x'>();
  expectTypeOf(createDeepEnumInterface([1, 2] as const)).toEqualTypeOf<{
    readonly '0': '0';
    readonly '1': '1';
  }>();
  expectTypeOf(createDeepEnumInterface({} as Record<string, number>)).toEqualTypeOf<
    Readonly<Record<string, string>>
  >();
  expectTypeOf(createDeepEnumInterface({} as Cat).up?.up?.id).toEqualTypeOf<
    'up.up.id' | undefined
  >();
  expectTypeOf(createDeepEnumInterface({ a: 1 }, '' as string).a).toEqualTypeOf<string>();
});

test('DeepEnumType', () => {
  const sample = { draw: { pen: 0, brush: 0 }, erase: 0 };
  const Tool = createDeepEnumInterface(sample);
  const Marked = createDeepEnumInterface(sample, '!');
  expectTypeOf<DeepEnumType<typeof Tool>>().toEqualTypeOf<'draw.pen' | 'draw.brush' | 'erase'>();
  expectTypeOf<DeepEnumType<typeof Marked>>().toEqualTypeOf<
    'draw.pen!' | 'draw.brush!' | 'erase!'
  >();
  expectTypeOf<DeepEnumType<typeof Tool.draw>>().toEqualTypeOf<'draw.pen' | 'draw.brush'>();
  expectTypeOf<DeepEnumType<typeof sample>>().toEqualTypeOf<DeepEnumType<typeof Tool>>();
  void [Tool, Marked];
});

test('constants keep their literals, with no `as const`', () => {
  const Http = deepEnumConstant({ ok: { created: 201 }, text: 'gone' });
  expectTypeOf(Http).toEqualTypeOf<{
    readonly ok: { readonly created: 201 };
    readonly text: 'gone';
  }>();
  expectTypeOf<DeepEnumConstantType<typeof Http>>().toEqualTypeOf<201 | 'gone'>();
});

test('listings', () => {
  expectTypeOf(getDeepValues(form)).toEqualTypeOf<(string | number | string[])[]>();
  expectTypeOf(getDeepKeyValues(form)).toEqualTypeOf<{
    'home.city': string;
    'home.p\\.o': number;
    'work.city'?: string;
    'work.p\\.o'?: number;
    tags: string[];
  }>();
  expectTypeOf(getDeepKeyValues({} as Record<string, unknown>)).toEqualTypeOf<
    Record<string, unknown>
  >();
  expectTypeOf(getDeepPaths({} as object)).toEqualTypeOf<string[]>();
  expectTypeOf(getDeepPaths(JSON.parse('{}'))).toEqualTypeOf<string[]>();
});

test('an enum with its getter and setter', () => {
  const [Field, read, write] = createDeepEnumFullMutable(form);
  expectTypeOf(read(Field.tags)).toEqualTypeOf<string[]>();
  expectTypeOf(write(Field.home.city, 'Oslo')).toEqualTypeOf<Form>();
});

test('a tree is an enum only if every leaf holds its path, with one prefix and one postfix', () => {
  expectTypeOf<DeepEnumType<{ save: 'save changes'; quit: 'Leave' }>>().toEqualTypeOf<
    'save' | 'quit'
  >();
  expectTypeOf<DeepEnumType<{ save: 'save changes'; quit: 'quit now' }>>().toEqualTypeOf<
    'save' | 'quit'
  >();
  expectTypeOf<DeepEnumType<{ a: 'x.a'; b: 'y.b' }>>().toEqualTypeOf<'a' | 'b'>();
  expectTypeOf<DeepEnumType<{ a: 'a.a!'; b: 'a.b!' }>>().toEqualTypeOf<'a.a!' | 'a.b!'>();
  expectTypeOf<
    DeepEnumType<{ id: 'id!'; byId: Record<string, `byId.${string}!`> }>
  >().toEqualTypeOf<'id!' | `byId.${string}!`>();
});

test('a leaf typed any gives strings only', () => {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- under test
  type Message = { id: string; payload: any };
  type Paths = 'id' | 'payload' | `payload.${string}`;
  expectTypeOf<DeepEnumType<Message>>().toEqualTypeOf<Paths>();
  expectTypeOf<
    DeepEnumType<ReturnType<typeof createDeepEnumInterface<Message>>>
  >().toEqualTypeOf<Paths>();
});

test('the type arguments that deep-enum-core takes', () => {
  expectTypeOf<Pojo<'a', number>>().toEqualTypeOf<{ a: number }>();
  expectTypeOf<Pojo>().toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(createDeepEnumInterface<Form>(form, '').tags).toEqualTypeOf<'tags'>();
  expectTypeOf(createDeepEnumInterface<Form, '!'>(form, '!').tags).toEqualTypeOf<'tags!'>();
});
