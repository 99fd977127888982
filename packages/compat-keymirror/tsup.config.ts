import { compatKeymirror } from '../../config/compat-keymirror';

export default compatKeymirror('../..', 'dist');
