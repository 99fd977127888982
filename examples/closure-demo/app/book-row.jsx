import PropTypes from 'prop-types';
import React from 'react';

export const bookShape = PropTypes.shape({
  heading: PropTypes.string.isRequired,
  pageCount: PropTypes.number.isRequired,
  isFinished: PropTypes.bool.isRequired,
});

export class BookRow extends React.PureComponent {
  static propTypes = {
    book: bookShape.isRequired,
    onToggleBook: PropTypes.func.isRequired,
    pageUnit: PropTypes.string,
  };

  static defaultProps = { pageUnit: 'pages' };

  handleClick = () => this.props.onToggleBook(this.props.book.heading);

  render() {
    const { book, pageUnit } = this.props;
    return (
      <li style={{ textDecoration: book.isFinished ? 'line-through' : 'none' }}>
        <button className="toggle" onClick={this.handleClick}>
          {book.heading}
        </button>
        &nbsp;({book.pageCount} {pageUnit})
      </li>
    );
  }
}
