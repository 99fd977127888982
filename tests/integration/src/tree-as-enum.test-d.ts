import { matrix, valueGuard as matrixGuard, valuesOf as matrixValues } from '@keytree/matrix';
import { deepKeyMirror, valueGuard, valuesOf } from '@keytree/mirror';
import * as valibot from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const Status = deepKeyMirror({ idle: null, busy: ['loading', 'saving'] }, { freeze: true });
type Status = 'idle' | 'busy.loading' | 'busy.saving';
const Scope = matrix([['user'], ['read', 'write']]);
type Scope = 'user.read' | 'user.write';

test('zod takes the list with no cast', () => {
  const schema = z.object({ status: z.enum(valuesOf(Status)), scope: z.enum(matrixValues(Scope)) });
  expectTypeOf(schema.parse({})).toEqualTypeOf<{ status: Status; scope: Scope }>();
});

test('valibot takes the list with no cast', () => {
  const schema = valibot.object({
    status: valibot.picklist(valuesOf(Status)),
    scope: valibot.picklist(matrixValues(Scope)),
  });
  expectTypeOf(valibot.parse(schema, {})).toEqualTypeOf<{ status: Status; scope: Scope }>();
});

test('a switch after the guard is exhaustive', () => {
  const input: unknown = JSON.parse('"idle"');
  if (!valueGuard(Status)(input)) return;
  switch (input) {
    case Status.idle:
    case Status.busy.loading:
    case Status.busy.saving:
      return;
    default:
      expectTypeOf(input).toBeNever();
  }
});

test('a switch that misses a string is left with it', () => {
  const input: string = 'user.read';
  if (!matrixGuard(Scope)(input)) return;
  switch (input) {
    case Scope.user.read:
      return;
    default:
      expectTypeOf(input).toEqualTypeOf<'user.write'>();
  }
});
