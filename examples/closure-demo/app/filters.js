import keyMirror from '@keytree/compat-keymirror';
import keyOf from '@keytree/compat-keymirror/keyOf';

export const Filter = keyMirror({ EVERY_BOOK: null, STILL_READING: null });

/** Looked up by the mirror's values, which follow these keys however they are renamed. */
export const FILTERS = {
  EVERY_BOOK: { caption: 'All', accepts: () => true },
  STILL_READING: { caption: 'Unread', accepts: (book) => !book.isFinished },
};

/** The name of a property as a string. A plain 'pageCount' would not survive renaming. */
export const BY_LENGTH = keyOf({ pageCount: null });
