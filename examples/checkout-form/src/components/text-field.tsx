import { get } from '@keytree/access';
import type { ComponentProps, ReactNode } from 'react';
import type { FieldPath } from '../order';
import { selectIsBusy, useAppDispatch, useAppSelector } from '../store';
import { creators } from '../store/actions';
import { validate } from '../validate';

interface Props extends ComponentProps<'input'> {
  path: FieldPath;
  label: string;
}

/** An input whose path is its name, its place in the store and the key of its error. */
export function TextField({ path, label, ...inputProps }: Props): ReactNode {
  const dispatch = useAppDispatch();
  const value = useAppSelector(({ order }) => get(order, path));
  const error = useAppSelector(({ order, flagged }) =>
    flagged.includes(path) ? validate(order).get(path) : undefined,
  );
  // Not `disabled`, which would drop the keyboard's focus.
  const isLocked = useAppSelector(selectIsBusy);

  return (
    <div className="field">
      <label htmlFor={path}>{label}</label>
      <code aria-hidden>{path}</code>
      <input
        {...inputProps}
        id={path}
        name={path}
        value={value}
        readOnly={isLocked}
        aria-invalid={error !== undefined}
        aria-describedby={error && `${path}-error`}
        onChange={(event) => dispatch(creators.field.change(path, event.target.value))}
      />
      {error && (
        <p id={`${path}-error`} className="error">
          {error}
        </p>
      )}
    </div>
  );
}
