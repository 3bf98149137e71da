import { defineConfig } from 'vite';
import { xamlet } from 'xamlet/vite';

export default defineConfig({ plugins: [xamlet()] });
