export { portableLibrary as default } from '../../config/tsup';
