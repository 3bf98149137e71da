export { diskFolder } from './disk-folder.js';
