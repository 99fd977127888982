let count = 0;

/**
 * A new id for a request. The count tells it from every other id of this page load, and the random
 * part from the ids in a state or a log that was saved by another.
 */
export function newRequestId(): string {
  return `${Math.random().toString(36).slice(2)}-${++count}`;
}
