import { get } from '@keytree/access';
import type { ReactNode } from 'react';
import type { Form, NumberPath } from './form';
import { LabelledInput, type InputProps } from './labelled-input';

interface Props<TValues, TPath extends string> extends InputProps {
  form: Form<TValues>;
  path: NumberPath<TValues, TPath>;
}

/** Edits a number in a form of any type. An empty input is `NaN`. */
export function NumberField<TValues, const TPath extends string>(
  props: Props<TValues, TPath>,
): ReactNode {
  const { form, path } = props;
  const value = get(form.values, path, NaN);

  return (
    <LabelledInput
      {...props}
      type="number"
      value={Number.isNaN(value) ? '' : value}
      onChange={(event) => form.setNumber(path, event.target.valueAsNumber)}
    />
  );
}
