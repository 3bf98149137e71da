import { type Figure, type Look, SIDE, starAt } from './figures.js';

function markup({ kind, x, y, fill }: Figure): string {
  if (kind === 'star') return `<path d="${starAt(x, y)}" fill="${fill}"/>`;
  return kind === 'ellipse'
    ? `<circle cx="${x + SIDE / 2}" cy="${y + SIDE / 2}" r="${(SIDE - 1) / 2}" fill="${fill}"/>`
    : `<rect x="${x + 0.5}" y="${y + 0.5}" width="${SIDE - 1}" height="${SIDE - 1}" fill="${fill}"/>`;
}

export async function showSvg(container: HTMLElement, figures: readonly Figure[]): Promise<Look> {
  container.innerHTML = `<svg width="100%" height="100%" display="block"><g stroke="black">${figures.map(markup).join('')}</g></svg>`;
  const group = container.querySelector('g')!;
  return (scale, x, y) => group.setAttribute('transform', `matrix(${scale},0,0,${scale},${x},${y})`);
}
