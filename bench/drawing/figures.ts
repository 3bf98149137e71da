const KINDS = ['rectangle', 'ellipse', 'star'] as const;
const FILLS = ['#4080C0', '#E0A030', '#50A060', '#C05050', '#8060B0'];

/** The side of the square that each figure is drawn in. */
export const SIDE = 10;
/** The path of a star whose square has its corner at a point. */
export function starAt(x: number, y: number): string {
  return `M${x + 5},${y} l1.5,3.5 3.5,0.5 -2.5,2.5 0.5,3.5 -3,-2 -3,2 0.5,-3.5 -2.5,-2.5 3.5,-0.5Z`;
}

export interface Figure {
  readonly kind: (typeof KINDS)[number];
  readonly x: number;
  readonly y: number;
  readonly fill: string;
}

/** Scales the whole drawing, and then moves it. */
export type Look = (scale: number, x: number, y: number) => void;

/** Figures in a square grid, each with a black outline of one pixel. */
export function makeFigures(count: number): Figure[] {
  const columns = Math.ceil(Math.sqrt(count));
  return Array.from({ length: count }, (_, index) => ({
    kind: KINDS[index % KINDS.length]!,
    x: (index % columns) * (SIDE + 2),
    y: Math.floor(index / columns) * (SIDE + 2),
    fill: FILLS[(index >> 2) % FILLS.length]!,
  }));
}
