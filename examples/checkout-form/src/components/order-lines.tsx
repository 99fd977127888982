import { useRef, type ReactNode } from 'react';
import { formatPrice, PRICES, type PricedLine } from '../bill';
import type { Form } from '../fields/form';
import { NumberField } from '../fields/number-field';
import { TextField } from '../fields/text-field';
import { Field, plantSchema, type Order, type Plant } from '../order';
import { useAppDispatch } from '../store';
import { creators } from '../store/actions';

export function OrderLines({ form, lines }: { form: Form<Order>; lines: PricedLine[] }): ReactNode {
  const dispatch = useAppDispatch();
  const basket = useRef<HTMLFieldSetElement>(null);
  const error = form.errors.get(Field.lines);

  function add(plant: Plant): void {
    if (!form.isLocked) dispatch(creators.line.add(plant));
  }

  function remove(index: number): void {
    if (form.isLocked) return;
    dispatch(creators.line.remove(index));
    // The button that had the keyboard's focus may be gone.
    basket.current?.focus();
  }

  return (
    <fieldset
      id={Field.lines}
      ref={basket}
      className="basket"
      tabIndex={-1}
      aria-describedby={error && 'lines-error'}
    >
      <legend>Basket</legend>
      {lines.map(({ id, plant, amount }, index) => (
        <div key={id} className="line" role="group" aria-label={plant}>
          <img src={`/${plant.toLowerCase()}.svg`} alt="" width={64} height={64} />
          <p>
            <b>{plant}</b> {formatPrice(amount)}
          </p>
          <TextField form={form} path={`lines.${index}.tag`} label="Gift tag" />
          <NumberField form={form} path={`lines.${index}.count`} label="Qty" min={1} max={99} />
          <button
            type="button"
            aria-label={`Remove ${plant}`}
            aria-disabled={form.isLocked}
            onClick={() => remove(index)}
          >
            ×
          </button>
        </div>
      ))}
      {error && (
        <p id="lines-error" className="error">
          {error}
        </p>
      )}
      <div className="add">
        {plantSchema.options.map((plant) => (
          <button
            key={plant}
            type="button"
            aria-disabled={form.isLocked}
            onClick={() => add(plant)}
          >
            Add {plant} <span>€{PRICES[plant]}</span>
          </button>
        ))}
      </div>
    </fieldset>
  );
}
