import { get } from '@keytree/access';
import type { ReactNode } from 'react';
import type { Form, TextPath } from './form';
import { LabelledInput, type InputProps } from './labelled-input';

interface Props<TValues, TPath extends string> extends InputProps {
  form: Form<TValues>;
  path: TextPath<TValues, TPath>;
}

/** Edits a string in a form of any type. A path to anything else is a compile error. */
export function TextField<TValues, const TPath extends string>(
  props: Props<TValues, TPath>,
): ReactNode {
  const { form, path } = props;

  return (
    <LabelledInput
      {...props}
      value={get(form.values, path, '')}
      onChange={(event) => form.setText(path, event.target.value)}
    />
  );
}
