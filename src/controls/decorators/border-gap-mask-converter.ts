import type { MultiValueConverter } from '../../framework/index.js';
import {
  DrawingBrush,
  GeometryDrawing,
  geometryOf,
  intersection,
  polygonContour,
  Rect,
  solidBrush,
} from '../../media/index.js';
import { type PropertyType, unsetValue } from '../../properties/index.js';

/**
 * Makes the opacity mask that opens a frame's top for a header, as templates for GroupBox do. It takes the header's
 * width and the frame's width and height. The parameter is the length of the line before the gap.
 */
export class BorderGapMaskConverter implements MultiValueConverter {
  convert(values: unknown[], _targetType: PropertyType, parameter: unknown): unknown {
    if (values.length !== 3 || !values.every((value) => typeof value === 'number')) return unsetValue;
    const [gap, width, height] = values as [number, number, number];
    if (width === 0 || height === 0) return null;
    const box = new Rect(0, 0, width, height);
    const opening = intersection(new Rect(Number(parameter), 0, gap, height / 2), box);
    const contours = [box, opening].flatMap((rect) => (rect.isEmpty ? [] : polygonContour(rect.corners)));
    const geometry = geometryOf({ contours, fillRule: 'EvenOdd' });
    return new DrawingBrush(new GeometryDrawing(solidBrush(0xff000000), null, geometry)).freeze();
  }
}
