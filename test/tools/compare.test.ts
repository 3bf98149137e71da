import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { compareFolders, comparePictures, compareSnapshots } from '../../tools/wpf/compare/index.js';

const snapshot = (...instances) => ({ frames: [{ save: instances }] });
const at = (x) => ({ box: [x, 0, 75, 20] });

/** A white page of 100 × 100 with one grey rectangle. */
function picture([left, top, width, height], grey = 0, size = 100) {
  const png = new PNG({ width: size, height: size });
  png.data.fill(255);
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) png.data.fill(grey, (y * size + x) * 4, (y * size + x) * 4 + 3);
  }
  return PNG.sync.write(png);
}
const blank = picture([0, 0, 0, 0]);

describe('compareSnapshots', () => {
  it('lets a box be off by the tolerance and no more', () => {
    expect(compareSnapshots(snapshot(at(10)), snapshot(at(10.5)), 0.5)).toEqual([]);
    expect(compareSnapshots(snapshot(at(10)), snapshot(at(10.51)), 0.5)).toEqual([
      'frame 0: save.box is [10.51,0,75,20], in WPF [10,0,75,20]',
    ]);
  });

  it('holds other numbers to a hundredth, whatever the tolerance', () => {
    expect(compareSnapshots(snapshot({ Opacity: 0.5 }), snapshot({ Opacity: 0.509 }), 5)).toEqual([]);
    expect(compareSnapshots(snapshot({ Opacity: 0.5 }), snapshot({ Opacity: 0.52 }), 5)).toHaveLength(1);
  });

  it('lets each channel of a colour be off by one', () => {
    const expected = snapshot({ Fill: '#FF102030' });
    expect(compareSnapshots(expected, snapshot({ Fill: '#FE11212F' }), 0.5)).toEqual([]);
    expect(compareSnapshots(expected, snapshot({ Fill: '#FF122030' }), 0.5)).toHaveLength(1);
  });

  it('takes the spaces that do not break as plain ones', () => {
    expect(compareSnapshots(snapshot({ Text: '1\u202F000\u00A0€' }), snapshot({ Text: '1 000 €' }), 0.5)).toEqual([]);
  });

  it('tells a number from its text', () => {
    expect(compareSnapshots(snapshot({ Value: 5 }), snapshot({ Value: '5' }), 0.5)).toHaveLength(1);
  });

  it('pairs the instances of an element in any order', () => {
    expect(compareSnapshots(snapshot(at(1), at(9)), snapshot(at(9), at(1)), 0.5)).toEqual([]);
  });

  it('reports missing and extra instances', () => {
    expect(compareSnapshots(snapshot(at(1), at(1)), snapshot(at(1)), 0.5)).toEqual(['frame 0: save is missing']);
    expect(compareSnapshots({ frames: [{}] }, snapshot(at(1)), 0.5)).toEqual(['frame 0: save is not there in WPF']);
  });

  it('reports a wrong number of frames first', () => {
    expect(compareSnapshots(snapshot(at(1)), { error: 'failed' }, 0.5)).toEqual([
      'there should be 1 frames',
      'frame 0: save is missing',
    ]);
  });

  it('refuses to compare with a case that WPF could not run', () => {
    expect(() => compareSnapshots({ error: 'bad XAML' }, snapshot(), 0.5)).toThrow('bad XAML');
  });
});

describe('comparePictures', () => {
  it('accepts a shift of one pixel but not of two', () => {
    expect(comparePictures(picture([20, 20, 40, 40]), picture([21, 21, 40, 40]))).toBeUndefined();
    expect(comparePictures(picture([20, 20, 40, 40]), picture([22, 20, 40, 40]))).toBe('0.78% of the picture differs');
  });

  it('accepts 0.15% of stray pixels and no more', () => {
    expect(comparePictures(blank, picture([10, 10, 15, 1]))).toBeUndefined();
    expect(comparePictures(blank, picture([10, 10, 16, 1]))).toBe('0.16% of the picture differs');
  });

  it('accepts a faint seam but not a faint area', () => {
    expect(comparePictures(blank, picture([10, 10, 80, 1], 220))).toBeUndefined();
    expect(comparePictures(blank, picture([10, 10, 12, 12], 220))).toBe('1.00% of the picture differs');
  });

  it('refuses pictures of different sizes', () => {
    expect(comparePictures(blank, picture([0, 0, 0, 0], 0, 50))).toBe('the pictures differ in size');
  });
});

describe('compareFolders', () => {
  it('totals the cases by their own settings, with a line for each that fails', () => {
    const root = mkdtempSync(join(tmpdir(), 'compare-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const folder of ['cases', 'expected', 'actual']) mkdirSync(join(root, folder));
    const files = {
      'expected/absent.snapshot.json': snapshot(at(0)),
      'expected/close.snapshot.json': snapshot(at(0)),
      'actual/close.snapshot.json': snapshot(at(0.3)),
      'cases/drawn.case.json': { picture: true },
      'expected/drawn.snapshot.json': snapshot(at(0)),
      'actual/drawn.snapshot.json': snapshot(at(0)),
      'expected/refused.snapshot.json': { error: 'bad XAML' },
      'cases/strict.case.json': { tolerance: 0.1 },
      'expected/strict.snapshot.json': snapshot(at(0), at(9)),
      'actual/strict.snapshot.json': snapshot(at(0.3)),
    };
    for (const [file, content] of Object.entries(files)) writeFileSync(join(root, file), JSON.stringify(content));
    writeFileSync(join(root, 'expected/drawn.png'), blank);
    writeFileSync(join(root, 'actual/drawn.png'), picture([10, 10, 10, 10]));

    expect(compareFolders(join(root, 'cases'), join(root, 'expected'), join(root, 'actual'))).toEqual({
      totals: { cases: 4, matched: 1, elements: 5, wrong: 3, refused: 1 },
      failures: [
        'absent: no snapshot',
        'drawn: 1.00% of the picture differs',
        'strict: frame 0: save.box is [0.3,0,75,20], in WPF [0,0,75,20] (and 1 more)',
      ],
    });
  });
});
