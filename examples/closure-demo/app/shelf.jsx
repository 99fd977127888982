import createReactClass from 'create-react-class';
import PropTypes from 'prop-types';
import React from 'react';
import { BookRow, bookShape } from './book-row.jsx';
import { Choosing } from './choosing.js';
import { BY_LENGTH, Filter, FILTERS } from './filters.js';

export const Shelf = createReactClass({
  mixins: [Choosing],

  propTypes: {
    books: PropTypes.arrayOf(bookShape).isRequired,
    onToggleBook: PropTypes.func.isRequired,
  },

  /** @return {string} */
  firstChoice() {
    return Filter.EVERY_BOOK;
  },

  /** @param {string} filter */
  renderFilter(filter) {
    const isChosen = filter === this.state.choice;
    return (
      <button key={filter} aria-pressed={isChosen} onClick={() => this.choose(filter)}>
        {FILTERS[filter].caption}
      </button>
    );
  },

  render() {
    const books = this.props.books
      .filter(FILTERS[this.state.choice].accepts)
      .sort((a, b) => a[BY_LENGTH] - b[BY_LENGTH]);
    return (
      <section>
        <nav>{Object.values(Filter).map(this.renderFilter)}</nav>
        <ul>
          {books.map((book) => (
            <BookRow key={book.heading} book={book} onToggleBook={this.props.onToggleBook} />
          ))}
        </ul>
      </section>
    );
  },
});
