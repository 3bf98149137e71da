// `xamlet/node`. It names one file, so that a server does not load the views that the rest of that layer needs.
export { diskFolder } from './node/disk-folder.js';
