import { deDE } from '@clerk/localizations/de-DE';
import { enUS } from '@clerk/localizations/en-US';
import { get, getDeepValues } from '@keytree/access';
import { deepKeyMirror } from '@keytree/mirror';

type Blank<TNode> =
  TNode extends string | undefined ? null : { [K in keyof TNode]-?: Blank<NonNullable<TNode[K]>> };

/** A mirror gives a path to each `null`, so this puts one in the place of each message. */
function blank<TCatalogue extends object>(catalogue: TCatalogue): Blank<TCatalogue> {
  const json = JSON.stringify(catalogue, (_, value: unknown) =>
    typeof value === 'object' ? value : null,
  );
  return JSON.parse(json) as Blank<TCatalogue>;
}

export function translationKeys(): Record<string, unknown> {
  const Text = deepKeyMirror(blank(enUS));
  const key: 'signIn.password.title' = Text.signIn.password.title;

  return {
    'keys in @clerk/localizations': getDeepValues<object>(Text).length,
    'Text.signIn.password.title': key,
    'get(enUS, thatKey)': get(enUS, key),
    'get(deDE, thatKey)': get(deDE, key),
  };
}
