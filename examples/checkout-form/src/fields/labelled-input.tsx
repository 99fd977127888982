import { isWithin } from '@keytree/access';
import type { ComponentProps, ReactNode } from 'react';
import type { Form } from './form';

export interface InputProps extends Omit<ComponentProps<'input'>, 'form'> {
  label: string;
}

interface Props extends InputProps {
  form: Pick<Form<unknown>, 'errors' | 'changes' | 'isLocked' | 'leave'>;
  path: string;
}

/** An input whose path is its name, its id and the key of its error. */
export function LabelledInput({ form, path, label, ...inputProps }: Props): ReactNode {
  const error = form.errors.get(path);
  // `lines.2.tag` has changed if `lines[2].tag` has, or if all of `lines[2]` is new.
  const isChanged = form.changes.some((changed) => isWithin(path, changed));

  return (
    <div className="field">
      <label htmlFor={path}>{label}</label>
      {isChanged && <span className="changed" role="img" aria-label="changed" title="Changed" />}
      <code aria-hidden>{path}</code>
      <input
        {...inputProps}
        id={path}
        name={path}
        // A disabled input would drop the keyboard's focus.
        readOnly={form.isLocked}
        aria-invalid={error !== undefined}
        aria-describedby={error && `${path}-error`}
        onBlur={(event) => {
          form.leave(path);
          inputProps.onBlur?.(event);
        }}
      />
      {error && (
        <p id={`${path}-error`} className="error">
          {error}
        </p>
      )}
    </div>
  );
}
