/** A mixin for a component that shows one of several choices at a time. */
export const Choosing = {
  /** @return {{choice: string}} */
  getInitialState() {
    return { choice: this.firstChoice() };
  },

  /** @param {string} choice */
  choose(choice) {
    this.setState({ choice });
  },
};

/** @return {string} */
Choosing.firstChoice; // eslint-disable-line @typescript-eslint/no-unused-expressions -- declares an abstract method
