import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { BitmapImage } from 'xamlet';
import { toPdf, toXps } from 'xamlet/documents';
import { parse } from '../support/xaml.js';
import { run, saved } from './support.js';

/** 80 × 48 pixels with no notes of any kind: red and green above, and blue below. */
const FLAG = readFileSync(new URL('../fixtures/pictures/flag.jpg', import.meta.url));

const hex = (value, bytes) => value.toString(16).padStart(bytes * 2, '0');
const segment = (marker, data) => `ff${marker}${hex(data.length / 2 + 2, 2)}${data}`;
const jfif = (unit, density) => segment('e0', `4a464946000101${hex(unit, 1)}${hex(density, 2).repeat(2)}0000`);

/** Three entries, and then the two fractions that the last two point to. */
function exif(orientation, dpiX = 96, dpiY = dpiX) {
  const entries = `0112000300000001${hex(orientation, 2)}0000011a00050000000100000032011b0005000000010000003a`;
  return segment(
    'e1',
    `4578696600004d4d002a000000080003${entries}00000000${hex(dpiX, 4)}00000001${hex(dpiY, 4)}00000001`,
  );
}

function photo(...segments) {
  const bytes = Buffer.concat([FLAG.subarray(0, 2), Buffer.from(segments.join(''), 'hex'), FLAG.subarray(2)]);
  return `data:image/jpeg;base64,${bytes.toString('base64')}`;
}

test.each([
  ['nothing', [], [80, 48]],
  ['an orientation', [exif(6)], [48, 80]],
  ['a resolution in EXIF', [jfif(0, 1), exif(1, 192)], [40, 24]],
  ['two resolutions, of which JFIF counts', [exif(1, 300), jfif(1, 48)], [160, 96]],
  ['an orientation and oblong pixels', [exif(8, 192, 96)], [48, 40]],
  ['damaged EXIF', [segment('e1', '4578696600004d4d002affff')], [80, 48]],
])('a photo that notes %s has its size', async (_, segments, size) => {
  const image = new BitmapImage(photo(...segments));
  await image.load();
  expect([image.width, image.height]).toEqual(size);
});

const DRAWN = {
  pdf: async (view) => saved('a.pdf', await toPdf(view)),
  xps: async (view) => saved('a.xps', await toXps(view)),
  async 'xps, as libgxps reads it'(view) {
    const path = await DRAWN.xps(view);
    run('xpstopdf', path, `${path}.pdf`);
    return `${path}.pdf`;
  },
};

describe.each(Object.keys(DRAWN))('in %s', (format) => {
  test('photos of every orientation are upright, and fill their places whatever their resolution', async () => {
    const images = [1, 2, 3, 4, 5, 6, 7, 8].map(
      (turn) => `<Image Stretch="Fill" Source="${photo(exif(turn, 300, 150))}"/>`,
    );
    const path = await DRAWN[format](
      parse(`<UniformGrid Width="320" Height="40" Rows="1">${images.join('')}</UniformGrid>`),
    );
    run('mutool', 'draw', '-r', '96', '-o', `${path}.png`, path);
    const { width, data } = PNG.sync.read(readFileSync(`${path}.png`));
    const colorAt = (x, y) => 'rgb'[[0, 1, 2].findIndex((channel) => data[(y * width + x) * 4 + channel] > 200)];
    const corners = (_, index) => [4, 36].flatMap((y) => [4, 36].map((x) => colorAt(index * 40 + x, y))).join('');
    expect(images.map(corners).join(' ')).toBe('rgbb grbb bbgr bbrg rbgb brbg bgbr gbrb');
  });
});

test.each([
  '<Image Source="Scans/Page.TIF"/>',
  '<ImageBrush ImageSource="Scans/Page.TIF"/>',
  '<BitmapImage UriSource="Scans/Page.TIF"/>',
])('a TIFF is refused in %s', (xaml) => {
  expect(() => parse(xaml)).toThrow(/:1:\d+ 'Scans\/Page.TIF' is a TIFF picture, which browsers do not show/);
});
