import type { ReactNode } from 'react';
import { patchBetween } from '../changes';
import { initialOrder } from '../order';
import { useAppDispatch, useAppSelector } from '../store';
import { creators } from '../store/actions';

export function Changes(): ReactNode {
  const dispatch = useAppDispatch();
  const { order, undoSteps } = useAppSelector((state) => state.edits);
  const isLocked = useAppSelector(
    ({ orderRequest }) => orderRequest.status === 'pending' || orderRequest.status === 'success',
  );
  const patch = patchBetween(initialOrder, order);
  const canUndo = !isLocked && undoSteps.length > 0;

  return (
    <section className="card changes" aria-labelledby="changes-title">
      <h2 id="changes-title">The patch to send</h2>
      <button
        type="button"
        aria-disabled={!canUndo}
        onClick={() => canUndo && dispatch(creators.form.undo())}
      >
        Undo
      </button>
      {patch.length === 0 ?
        <p>Nothing has changed yet.</p>
      : <ol>
          {patch.map((operation, position) => (
            <li key={position} className={operation.op}>
              <b>{operation.op}</b> {operation.path}
              {'value' in operation && <code> {JSON.stringify(operation.value)}</code>}
            </li>
          ))}
        </ol>
      }
    </section>
  );
}
