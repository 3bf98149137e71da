import { xamlet } from 'xamlet/vite';

export default { plugins: [xamlet()] };
