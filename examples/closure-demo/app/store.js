import { createDeepEnumInterface, get, set } from '@keytree/access';
import { generateCreatorTree, treeReducer } from '@keytree/redux';

const INITIAL_STATE = {
  reader: { profile: { nickname: 'Ada' }, weeklyGoal: 2 },
  shelf: {
    books: [
      { heading: 'Flatland', pageCount: 96, isFinished: true },
      { heading: 'Middlemarch', pageCount: 880, isFinished: false },
    ],
  },
};

/** Made from the state's own keys, so each path is renamed along with them. */
export const PATHS = createDeepEnumInterface(INITIAL_STATE);

export const actions = generateCreatorTree({
  SHELF: {
    ADD_BOOK: (heading) => ({ heading, pageCount: 100, isFinished: false }),
    TOGGLE_BOOK: (heading) => heading,
  },
  READER: { CHANGE_FIELD: (path, value) => ({ path, value }) },
});

export const reducer = treeReducer(INITIAL_STATE, actions, {
  shelf: {
    addBook: (state, { payload }) => set(state, PATHS.shelf.books, (books) => [...books, payload]),
    toggleBook(state, { payload }) {
      const books = get(state, PATHS.shelf.books).map((book) =>
        book.heading === payload ? { ...book, isFinished: !book.isFinished } : book,
      );
      return set(state, PATHS.shelf.books, books);
    },
  },
  reader: {
    changeField: (state, { payload }) => set(state, payload.path, payload.value),
  },
});
