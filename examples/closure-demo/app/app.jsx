import { get } from '@keytree/access';
import PropTypes from 'prop-types';
import React, { useReducer, useState } from 'react';
import { Shelf } from './shelf.jsx';
import { actions, PATHS, reducer } from './store.js';

function Greeting({ nickname, weeklyGoal }) {
  return (
    <h1>
      {nickname} reads {weeklyGoal} a week
    </h1>
  );
}

Greeting.propTypes = {
  nickname: PropTypes.string.isRequired,
  weeklyGoal: PropTypes.number.isRequired,
};

export function App() {
  const [state, reduce] = useReducer(reducer, undefined, () => reducer(undefined, { type: '' }));
  const [lastType, setLastType] = useState('none');
  const weeklyGoal = get(state, PATHS.reader.weeklyGoal);

  function dispatch(action) {
    setLastType(action.type);
    reduce(action);
  }

  const raiseGoal = () => actions.reader.changeField(PATHS.reader.weeklyGoal, weeklyGoal + 1);

  return (
    <>
      <Greeting nickname={get(state, PATHS.reader.profile.nickname)} weeklyGoal={weeklyGoal} />
      <button onClick={() => dispatch(raiseGoal())}>Aim higher</button>
      <button onClick={() => dispatch(actions.shelf.addBook('Candide'))}>Add a book</button>
      <Shelf
        books={get(state, PATHS.shelf.books)}
        onToggleBook={(heading) => dispatch(actions.shelf.toggleBook(heading))}
      />
      <footer dangerouslySetInnerHTML={{ __html: `Last action: <code>${lastType}</code>` }} />
    </>
  );
}
