import { useState } from 'react';
import { useDispatch } from 'react-redux';
import { useNavigate } from 'react-router';
import { addCard } from '../store';

function validate({ summary, storyPoints }) {
  const problems = {};
  if (!summary) problems.summary = 'Say what to do';
  if (storyPoints < 1) problems.storyPoints = 'Nothing is free';
  return problems;
}

export function NewCard() {
  const dispatch = useDispatch();
  const navigate = useNavigate();
  const [form, setForm] = useState({ summary: '', storyPoints: 0, isUrgent: false });
  const [problems, setProblems] = useState({});

  const handleChange = ({ target: { name, type, checked, value } }) =>
    setForm((old) => ({ ...old, [name]: type === 'checkbox' ? checked : value }));

  function handleSubmit(event) {
    event.preventDefault();
    const found = validate(form);
    setProblems(found);
    if (Object.keys(found).length > 0) return;
    dispatch(addCard({ ...form, storyPoints: +form.storyPoints }));
    navigate('/', { replace: true });
  }

  return (
    <form onSubmit={handleSubmit} noValidate>
      <input name="summary" value={form.summary} onChange={handleChange} />
      <input name="storyPoints" type="number" value={form.storyPoints} onChange={handleChange} />
      <input name="isUrgent" type="checkbox" checked={form.isUrgent} onChange={handleChange} />
      {Object.entries(problems).map(([field, message]) => (
        <p key={field} id={`${field}-error`}>
          {message}
        </p>
      ))}
      <button>Add</button>
    </form>
  );
}
