import { changedPaths } from '@keytree/access';
import type { ReactNode } from 'react';
import { initialOrder } from '../order';
import { useAppSelector } from '../store';

export function ChangedPaths(): ReactNode {
  const order = useAppSelector((state) => state.order);
  const paths = changedPaths(initialOrder, order);

  return (
    <section className="card changes" aria-labelledby="changes-title">
      <h2 id="changes-title">Changed paths</h2>
      {paths.length === 0 ?
        <p>Nothing has changed yet.</p>
      : <ul>
          {paths.map((path) => (
            <li key={path}>{path}</li>
          ))}
        </ul>
      }
    </section>
  );
}
