import PropTypes from 'prop-types';
import React from 'react';
import { connect } from 'react-redux';
import { useParams } from 'react-router';
import { rename } from '../store';

class Editor extends React.Component {
  static propTypes = { card: PropTypes.object.isRequired, dispatch: PropTypes.func.isRequired };

  constructor(props) {
    super(props);
    this.state = { draft: props.card.summary, wasSaved: false };
    this.handleKeyDown = this.handleKeyDown.bind(this);
  }

  handleKeyDown(event) {
    if (event.key === 'Enter') this.save();
  }

  save(event) {
    event?.preventDefault();
    this.props.dispatch(rename(this.props.card.id, this.state.draft.trim()));
    this.setState({ wasSaved: true });
  }

  render() {
    return (
      <article>
        <h2>{this.props.card.summary}</h2>
        <input
          id="draft"
          value={this.state.draft}
          onChange={(e) => this.setState({ draft: e.target.value, wasSaved: false })}
          onKeyDown={this.handleKeyDown}
        />
        {this.state.wasSaved && <p role="status">Saved</p>}
      </article>
    );
  }
}

const ConnectedEditor = connect((state, ownProps) => ({
  card: state.cards.find(({ id }) => id === ownProps.wantedId),
}))(Editor);

export default function CardDetails() {
  const { cardId } = useParams();
  return <ConnectedEditor wantedId={Number(cardId)} />;
}
