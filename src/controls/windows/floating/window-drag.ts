import { clamp, type Cursor, Mouse } from '../../../framework/index.js';
import { type Point, type Rect, Size } from '../../../media/index.js';
import { Window } from '../window.js';

/** The sides of a window that are being moved, by the points of the compass. */
export type Edges = `${'N' | 'S' | ''}${'W' | 'E' | ''}`;

const SMALLEST = new Size(136, 39);

export function edgesAt({ x, y }: Point, inside: Rect): Edges {
  return `${y < inside.y ? 'N' : y >= inside.bottom ? 'S' : ''}${x < inside.x ? 'W' : x >= inside.right ? 'E' : ''}`;
}

export function resizeCursor(edges: Edges): Cursor | null {
  if (edges.length === 2) return edges === 'NW' || edges === 'SE' ? 'SizeNWSE' : 'SizeNESW';
  return edges ? (/[NS]/.test(edges) ? 'SizeNS' : 'SizeWE') : null;
}

/** One drag of a window's title bar or edges, from where the pointer is now. */
export class WindowDrag {
  readonly #grip = Mouse.getPosition(null);

  constructor(
    private readonly window: Window,
    private readonly start: Rect,
    private readonly edges: Edges,
  ) {}

  follow(): void {
    const { window, start, edges } = this;
    const pointer = Mouse.getPosition(null);
    const [dx, dy] = [pointer.x - this.#grip.x, pointer.y - this.#grip.y];
    const growth = (near: string, far: string, by: number): number =>
      edges.includes(near) ? -by : edges.includes(far) ? by : 0;
    const width = clamp(start.width + growth('W', 'E', dx), Math.max(SMALLEST.width, window.minWidth), window.maxWidth);
    const height = clamp(
      start.height + growth('N', 'S', dy),
      Math.max(SMALLEST.height, window.minHeight),
      window.maxHeight,
    );
    window.setCurrentValue(Window.leftProperty, edges.includes('W') ? start.right - width : start.x + (edges ? 0 : dx));
    window.setCurrentValue(
      Window.topProperty,
      edges.includes('N') ? start.bottom - height : start.y + (edges ? 0 : dy),
    );
    if (!edges) return;
    window.setCurrentValue(Window.sizeToContentProperty, 'Manual');
    window.setCurrentValue(Window.widthProperty, width);
    window.setCurrentValue(Window.heightProperty, height);
  }
}
