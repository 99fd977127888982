// Published catalogues, each with the options that describe it.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { en as payloadEn } from '@payloadcms/translations/languages/en';
import { ja as payloadJa } from '@payloadcms/translations/languages/ja';

const require = createRequire(import.meta.url);

interface Catalogue {
  name: string;
  lng: string;
  texts: object;
  options: {
    namespace?: string;
    contexts?: string[];
    keySeparator?: string | false;
    nsSeparator?: string | false;
  };
}

/** All of a Sanity locale's texts. Each file imports one helper from the Studio, which we stand in for. */
function sanityTexts(manifest: string, folder: string): object {
  const path = join(dirname(manifest), folder);
  const studio = { removeUndefinedLocaleResources: (texts: object) => texts };
  const files = readdirSync(path).filter((file) => file.endsWith('.cjs') && file !== 'index.cjs');
  const texts = {};
  for (const file of files) {
    const exported = { default: {} };
    const code = readFileSync(join(path, file), 'utf8');
    runInNewContext(code, { require: () => studio, exports: exported });
    Object.assign(texts, exported.default);
  }
  // JSON leaves out the texts that are not translated yet, as the Studio's helper does.
  return JSON.parse(JSON.stringify(texts));
}

const sanityDe = sanityTexts(require.resolve('@sanity/locale-de-de/package.json'), 'dist');
const sanityJa = sanityTexts(
  require.resolve('@sanity/locale-ja-jp/package.json'),
  'dist/_chunks-cjs',
);
const contexts = ['named', 'unnamed', 'up', 'down'];
const sentences = require('plotly.js-locales/de').dictionary;

export const catalogues: Catalogue[] = [
  { name: 'Payload', lng: 'en', texts: payloadEn.translations, options: { namespace: 'admin' } },
  {
    name: 'Payload in Japanese, with other separators',
    lng: 'ja',
    texts: payloadJa.translations,
    options: { namespace: 'admin', keySeparator: '/', nsSeparator: '::' },
  },
  { name: 'Sanity', lng: 'de', texts: sanityDe, options: {} },
  {
    name: 'Sanity, with contexts',
    lng: 'de',
    texts: sanityDe,
    options: { namespace: 'studio', contexts },
  },
  {
    name: 'Sanity in Japanese, with only the _other that it needs',
    lng: 'ja',
    texts: Object.fromEntries(Object.entries(sanityJa).filter(([key]) => !key.endsWith('_one'))),
    options: { contexts, keySeparator: false },
  },
  {
    name: "Plotly's sentences",
    lng: 'de',
    texts: sentences,
    options: { keySeparator: false, nsSeparator: false },
  },
  {
    name: "Plotly's sentences, with a namespace",
    lng: 'de',
    texts: sentences,
    options: { namespace: 'plot', keySeparator: false, nsSeparator: '|' },
  },
];
