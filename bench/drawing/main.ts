import { painted } from '../painted.js';
import { type Look, makeFigures } from './figures.js';
import { showSvg } from './svg-drawing.js';
import { showShapes, showSketch, showVisuals } from './xamlet-drawings.js';

const WAYS = { svg: showSvg, shapes: showShapes, visuals: showVisuals, onRender: showSketch };

/** Each takes the drawing through a whole turn, from 0 to 2π. The zoom runs from a half to three times its size. */
const MOVES = {
  pan: (turn: number): Parameters<Look> => [1.1, 150 * (Math.cos(turn) - 1), 150 * (Math.sin(turn) - 1)],
  zoom: (turn: number): Parameters<Look> => [1.75 - 1.25 * Math.cos(turn), 0, 0],
};

const query = new URLSearchParams(location.search);
const show = WAYS[query.get('way') as keyof typeof WAYS];
const look = await show(document.querySelector('#app')!, makeFigures(Number(query.get('count'))));

async function move(kind: keyof typeof MOVES, frames: number): Promise<void> {
  for (let frame = 0; frame < frames; frame++) {
    look(...MOVES[kind]((2 * Math.PI * frame) / frames));
    await painted();
  }
  // Rasterising lags by up to two frames, and must not run on into the next drawing's time.
  for (let frame = 0; frame < 2; frame++) await painted();
}

Object.assign(globalThis, { move });
