export { xamlet, type XamletOptions } from './tooling/vite/plugin.js';
