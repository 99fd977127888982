import { matchTypes, type Action } from '@keytree/redux';
import type { ReactNode } from 'react';
import { useAppSelector } from '../store';
import { Api } from '../store/actions';

// Each guard takes a column of the matrix, so a new row needs no change here.
const tones = Object.entries({
  request: matchTypes(Api, '*.request'),
  success: matchTypes(Api, '*.success'),
  failure: matchTypes(Api, '*.failure'),
});

const toneOf = (action: Action): string | undefined =>
  tones.find(([, matches]) => matches(action))?.[0];

const toOneLine = (value: unknown): string => JSON.stringify(value, null, 1).replace(/\n */g, ' ');

export function ActionLog(): ReactNode {
  const entries = useAppSelector(({ log }) => log);

  return (
    <section className="log" aria-labelledby="log-title">
      <h2 id="log-title">Action log</h2>
      {entries.length === 0 && <p>Type in a field, and its action shows here.</p>}
      <ol tabIndex={0} aria-label="Actions, newest first">
        {entries.map(({ number, action }) => (
          <li key={number} className={toneOf(action)}>
            <span>{number}</span>
            <b>{action.type}</b>
            {action.payload !== undefined && <code>{toOneLine(action.payload)}</code>}
          </li>
        ))}
      </ol>
    </section>
  );
}
