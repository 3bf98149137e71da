export { diskFolder } from './disk-folder.js';
export * from './node-platform.js';
