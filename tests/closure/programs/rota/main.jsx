import cx from 'classnames';
import createReactClass from 'create-react-class';
import keyMirror from 'keymirror';
import PropTypes from 'prop-types';
import React from 'react';
import { createRoot } from 'react-dom/client';

var Actions = keyMirror({ SIGN_UP: null, DROP_OUT: null });

function Rota(storageKey) {
  this.storageKey = storageKey;
  this.shifts = JSON.parse(localStorage.getItem(storageKey)) || [];
}

Rota.prototype.replace = function (shifts) {
  this.shifts = shifts;
  localStorage.setItem(this.storageKey, JSON.stringify(shifts));
};

var store = {
  rota: new Rota('rota'),
  watchers: [],

  /**
   * @param {function} watcher Called after every change.
   */
  watch: function (watcher) {
    this.watchers.push(watcher);
  },

  handle: function (action) {
    var others = this.rota.shifts.filter(function (shift) {
      return shift.weekDay !== action.weekDay;
    });
    var added = { weekDay: action.weekDay, volunteerName: action.volunteerName };
    this.rota.replace(action.actionType === Actions.SIGN_UP ? others.concat(added) : others);
    this.watchers.forEach(function (watcher) {
      watcher(action.actionType);
    });
  },
};

var WatchesStore = {
  getInitialState: function () {
    return { shifts: store.rota.shifts, lastAction: null };
  },
  componentDidMount: function () {
    store.watch(this.readStore);
  },
  readStore: function (lastAction) {
    this.setState({ shifts: store.rota.shifts, lastAction: lastAction });
  },
};

var Day = createReactClass({
  propTypes: { shift: PropTypes.object, dayLabel: PropTypes.string, onToggleDay: PropTypes.func },
  render: function () {
    var shift = this.props.shift;
    return (
      <li
        id={this.props.dayLabel}
        className={cx({ covered: shift, vacant: !shift })}
        onClick={this.props.onToggleDay}
      >
        {shift ? shift.volunteerName : 'nobody'}
      </li>
    );
  },
});

var Week = createReactClass({
  mixins: [WatchesStore],
  getInitialState: function () {
    return { typedName: '' };
  },
  handleTyping: function (event) {
    this.setState({ typedName: event.target.value });
  },
  toggleDay: function (weekDay, shift) {
    var actionType = shift ? Actions.DROP_OUT : Actions.SIGN_UP;
    store.handle({ actionType: actionType, weekDay: weekDay, volunteerName: this.state.typedName });
  },
  render: function () {
    var days = ['mon', 'tue'].map(function (day) {
      var shift = this.state.shifts.find(function (it) {
        return it.weekDay === day;
      });
      return (
        <Day
          key={day}
          dayLabel={day}
          shift={shift}
          onToggleDay={this.toggleDay.bind(this, day, shift)}
        />
      );
    }, this);
    return (
      <div>
        <input value={this.state.typedName} onChange={this.handleTyping} />
        <ul>{days}</ul>
        {this.state.lastAction}
      </div>
    );
  },
});

createRoot(document.getElementById('root')).render(<Week />);
