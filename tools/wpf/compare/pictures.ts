import { PNG } from 'pngjs';

const FAINT_LEVEL = 16;
const STRONG_LEVEL = 90;
const ALLOWED_SHARE = 0.0015;

/** Says how two PNG files differ, or gives undefined if anti-aliasing and shifts of one pixel explain nearly all of it. */
export function comparePictures(expectedPng: Buffer, actualPng: Buffer): string | undefined {
  const expected = PNG.sync.read(expectedPng);
  const actual = PNG.sync.read(actualPng);
  if (expected.width !== actual.width || expected.height !== actual.height) return 'the pictures differ in size';
  const strays = Math.max(strayPixels(expected, actual), strayPixels(actual, expected));
  const share = strays / (expected.width * expected.height);
  return share > ALLOWED_SHARE ? `${(share * 100).toFixed(2)}% of the picture differs` : undefined;
}

/** Counts strong differences, and faint ones that cover an area. A faint line is only a seam of anti-aliasing. */
function strayPixels(one: PNG, other: PNG): number {
  const levels = excess(one, other);
  const cross = [0, -1, 1, -one.width, one.width];
  const inFaintArea = (pixel: number): boolean => cross.every((offset) => (levels[pixel + offset] ?? 0) > FAINT_LEVEL);
  return levels.filter((level, pixel) => level > STRONG_LEVEL || inFaintArea(pixel)).length;
}

/** How far each pixel's colour lies outside the range of the 3×3 pixels at that place in the other picture. */
function excess(one: PNG, other: PNG): Uint8Array {
  const levels = new Uint8Array(one.width * one.height);
  const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => (dy * one.width + dx) * 4));
  for (let y = 1; y < one.height - 1; y++) {
    for (let x = 1; x < one.width - 1; x++) {
      const pixel = y * one.width + x;
      for (let at = pixel * 4; at < pixel * 4 + 3; at++) {
        const channel = one.data[at]!;
        if (channel === other.data[at]) continue;
        const near = around.map((offset) => other.data[at + offset]!);
        levels[pixel] = Math.max(levels[pixel]!, Math.min(...near) - channel, channel - Math.max(...near));
      }
    }
  }
  return levels;
}
