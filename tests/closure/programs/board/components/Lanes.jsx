import clsx from 'clsx';
import PropTypes from 'prop-types';
import { memo } from 'react';
import { connect } from 'react-redux';
import { Link } from 'react-router';
import { moveCard, toggleUrgentOnly } from '../store';

const LANES = {
  backlog: { caption: 'Backlog', nextLane: 'inProgress' },
  inProgress: { caption: 'Doing', nextLane: 'shipped' },
  shipped: { caption: 'Done' },
};

const Badge = ({ badgeText }) => <small>{badgeText}</small>;

const Card = memo(function Card({ card, onAdvance }) {
  return (
    <li className={clsx('card', { overdue: card.isUrgent, heavy: card.storyPoints > 3 })}>
      <Link to={`/cards/${card.id}`}>{card.summary}</Link>
      <Badge badgeText={`${card.storyPoints} points`} />
      {onAdvance && (
        <button id={`advance-${card.id}`} onClick={() => onAdvance(card.id)}>
          →
        </button>
      )}
    </li>
  );
});

Card.propTypes = {
  card: PropTypes.shape({
    id: PropTypes.number.isRequired,
    summary: PropTypes.string.isRequired,
    storyPoints: PropTypes.number.isRequired,
    isUrgent: PropTypes.bool,
  }).isRequired,
  onAdvance: PropTypes.func,
};

function Lanes(props) {
  return (
    <main>
      <label>
        <input
          type="checkbox"
          checked={props.urgentOnly}
          onChange={() => props.toggleUrgentOnly()}
        />
        Urgent only
      </label>
      {Object.keys(LANES).map((lane) => {
        const { caption, nextLane } = LANES[lane];
        const advance = (id) => {
          props.moveCard(id, nextLane);
        };
        return (
          <ul key={lane} aria-label={caption} data-lane={lane}>
            {props.cards
              .filter((card) => card.lane === lane)
              .map((card) => (
                <Card key={card.id} card={card} onAdvance={nextLane ? advance : undefined} />
              ))}
          </ul>
        );
      })}
    </main>
  );
}

const mapStateToProps = ({ cards, view }) => ({
  cards: view.urgentOnly ? cards.filter((card) => card.isUrgent) : cards,
  urgentOnly: view.urgentOnly,
});

export default connect(mapStateToProps, { moveCard, toggleUrgentOnly })(Lanes);
