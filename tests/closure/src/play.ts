import { setTimeout } from 'node:timers/promises';
import { build } from 'esbuild';
import { JSDOM, VirtualConsole, type DOMWindow } from 'jsdom';

/** What a user does. A target is a CSS selector or, in quotes, the text of an element. */
export type Step =
  | readonly [action: 'click', target: string]
  | readonly [action: 'type' | 'press', target: string, text: string];

/** All that a user or a server could notice of a page. */
export interface Snapshot {
  readonly markup: string;
  readonly text: string;
  readonly fields: unknown[];
  readonly url: string;
  readonly storage: object;
  readonly requests: unknown[];
  readonly errors: string[];
}

/** Bundles a page without changing a name. `swap` puts another file in the place of one. */
export async function bundle(page: string, swap?: [from: string, to: string]): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: `import ${JSON.stringify(page)}; import { act } from 'react'; window.act = act;`,
      resolveDir: '.',
    },
    plugins: [
      {
        name: 'swap',
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.jsx?$/ }, ({ path }) =>
            path === swap?.[0] ? { contents: `export * from ${JSON.stringify(swap[1])};` } : null,
          ),
      },
    ],
    bundle: true,
    jsx: 'automatic',
    loader: { '.js': 'jsx', '.svg': 'dataurl' },
    outdir: 'unwritten',
    write: false,
    logLevel: 'silent',
  });
  const textOf = (extension: string): string =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  // The comments in the styles name their files.
  const styles = JSON.stringify(textOf('.css').replace(/\/\*.*\*\//g, ''));
  return `document.querySelector('style').textContent = ${styles};${textOf('.js')}`;
}

/** Runs a bundle in a DOM, and gives a snapshot at the start and after each step. */
export async function play(
  script: string,
  steps: readonly Step[],
  responses: Readonly<Record<string, unknown>> = {},
): Promise<Snapshot[]> {
  const errors: string[] = [];
  const requests: unknown[] = [];
  const virtualConsole = new VirtualConsole();
  virtualConsole.on('error', (...parts) => errors.push(parts.join(' ')));
  virtualConsole.on('jsdomError', (error) => errors.push(error.message));
  const { window } = new JSDOM('<style></style><div id="root"></div>', {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole,
  });
  const fetch = async (url: string, options?: unknown): Promise<object> => {
    requests.push([String(url), JSON.stringify(options)]);
    const body = JSON.stringify(responses[String(url)] ?? {});
    return { ok: true, json: async () => window.JSON.parse(body) };
  };
  Object.assign(window, { fetch, MessageChannel, Request, TextEncoder, AbortController });

  const { document, localStorage, location } = window;
  const snapshots: Snapshot[] = [];
  window.eval(script);
  // The first render cannot be wrapped in `act`, which the script itself provides.
  for (
    let waits = 0;
    document.getElementById('root')?.innerHTML === '' && errors.length === 0;
    waits++
  ) {
    if (waits === 1000) errors.push('Nothing was rendered into #root.');
    await setTimeout(10);
  }
  for (const step of [undefined, ...steps]) {
    await settle(window, () => step && perform(window, step, errors));
    const inputs = document.querySelectorAll<HTMLInputElement>('input, select, textarea');
    snapshots.push({
      markup: document.documentElement.innerHTML,
      text: document.body.textContent ?? '',
      fields: [...inputs].map(({ value, checked }) => [value, checked]),
      url: location.href,
      storage: { ...localStorage },
      requests: [...requests],
      errors: [...errors],
    });
  }
  window.close();
  return snapshots;
}

/** Does something, and waits for the renders, promises, timers and frames that follow from it. */
async function settle(window: DOMWindow, action: () => void): Promise<void> {
  const nextFrame = (): Promise<unknown> => new Promise((it) => window.requestAnimationFrame(it));
  for (const work of [async () => action(), nextFrame, nextFrame]) {
    window.IS_REACT_ACT_ENVIRONMENT = true;
    await window.act(work);
    window.IS_REACT_ACT_ENVIRONMENT = false;
  }
}

function perform(window: DOMWindow, [action, target, text = '']: Step, errors: string[]): void {
  const element = find(window.document, target);
  if (!element) return void errors.push(`There is no ${target}.`);
  const bubbling = { bubbles: true, cancelable: true };
  if (action === 'click') return element.click();
  if (action === 'press') {
    const keyCode = KEY_CODES.get(text) ?? 0;
    const init = { ...bubbling, key: text, code: text, keyCode, which: keyCode };
    element.focus();
    return void element.dispatchEvent(new window.KeyboardEvent('keydown', init));
  }
  // React notices a new value only if it was not set through the element's own property.
  Reflect.set(Object.getPrototypeOf(element), 'value', text, element);
  element.dispatchEvent(new window.Event(element.matches('select') ? 'change' : 'input', bubbling));
}

const KEY_CODES = new Map(Object.entries({ Enter: 13, ArrowLeft: 37, ArrowRight: 39 }));

function find(document: Document, target: string): HTMLElement | null | undefined {
  if (!target.startsWith('"')) return document.querySelector<HTMLElement>(target);
  const all = [...document.querySelectorAll<HTMLElement>('#root *')];
  return all.findLast(({ textContent }) => `"${textContent?.trim()}"` === target);
}
