import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Controller, FormProvider, useFieldArray, useForm } from './library.js';

function Page() {
  const form = useForm({ defaultValues: { host: { fullName: '' }, room: 'attic', guests: [] } });
  const { register, control, handleSubmit, formState, watch } = form;
  const { fields, append } = useFieldArray({ control, name: 'guests' });
  const [sent, setSent] = useState(null);
  return (
    <FormProvider {...form}>
      <form onSubmit={handleSubmit(setSent)}>
        <input {...register('host.fullName', { required: 'Who is the host?', minLength: 3 })} />
        <p>{formState.errors.host?.fullName?.message}</p>
        <Controller name="room" render={({ field }) => <input {...field} />} />
        {fields.map(({ id }, index) => (
          <input key={id} {...register(`guests.${index}.age`, { valueAsNumber: true })} />
        ))}
        <button type="button" onClick={() => append({ age: 1 })}>
          Invite
        </button>
        <button>Book</button>
        <p>{`${watch('room')} ${formState.isDirty} ${formState.submitCount} ${JSON.stringify(sent)}`}</p>
      </form>
    </FormProvider>
  );
}

createRoot(document.getElementById('root')).render(<Page />);
