import type { MultiValueConverter } from '../../../framework/index.js';
import { type Brush, Brushes, DrawingBrush, Geometry, GeometryDrawing } from '../../../media/index.js';

/**
 * Makes the opacity mask that cuts a gap for the header into the frame of a GroupBox. Its values are the header's width
 * and the frame's width and height, and its parameter is the length of the line before the header.
 */
export class BorderGapMaskConverter implements MultiValueConverter {
  convert([gap, width, height]: readonly unknown[], _type: unknown, parameter: unknown): Brush | null {
    if (typeof gap !== 'number' || typeof width !== 'number' || typeof height !== 'number' || !width || !height)
      return null;
    const start = Math.min(Number(parameter), width);
    const end = Math.min(start + gap, width);
    const geometry = Geometry.parse(`M0,0 H${start} V${height / 2} H${end} V0 H${width} V${height} H0 Z`);
    return Object.assign(new DrawingBrush(), {
      drawing: Object.assign(new GeometryDrawing(), { brush: Brushes.black, geometry }),
    });
  }
}
