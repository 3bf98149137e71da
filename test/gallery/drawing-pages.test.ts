import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { eventually, retype } from '../support/browser.js';
import { useBuiltGallery } from '../support/built-gallery.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const livePage = useBuiltGallery({ sharesTab: false });

const isBlue = ([red, , blue]) => blue > red + 60;
const isGreen = ([red, green, blue]) => green > Math.max(red, blue) + 30;
const isRed = ([red, green, blue]) => red > Math.max(green, blue) + 60;

/** The box around the pixels of a picture that pass a test, or undefined. */
function boxOfPixels({ width, data }, passes) {
  let box;
  for (let index = 0; index < data.length / 4; index++) {
    if (!passes(data.subarray(index * 4, index * 4 + 4))) continue;
    const [x, y] = [index % width, Math.floor(index / width)];
    box = { left: Math.min(box?.left ?? x, x), right: Math.max(box?.right ?? x, x), top: box?.top ?? y, bottom: y };
  }
  return box;
}

async function painted(page, clip, passes) {
  return boxOfPixels(PNG.sync.read(await page.screenshot({ clip })), passes);
}

async function drag(page, { x, y }, ...offsets) {
  await page.mouse.move(x + offsets[0][0], y + offsets[0][1]);
  await page.mouse.down();
  for (const [across, down] of offsets.slice(1)) await page.mouse.move(x + across, y + down, { steps: 3 });
  await page.mouse.up();
}

async function choose({ page, live }, name, option) {
  await live.getByRole('combobox', { name }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

/** How many frames the page asks for in a fifth of a second. */
function framesAskedFor(page) {
  return page.evaluate(async () => {
    const request = requestAnimationFrame;
    let count = 0;
    globalThis.requestAnimationFrame = (listener) => (count++, request(listener));
    await new Promise((resolve) => setTimeout(resolve, 200));
    globalThis.requestAnimationFrame = request;
    return count;
  });
}

test('turning a shared transform turns a gradient and a shape', async () => {
  const { page, live } = await livePage('shapes-and-brushes');
  const [tile, arrow] = [await live.getByTestId('tile').boundingBox(), await live.getByTestId('arrow').boundingBox()];
  // The arrow's barbs are all that reach its upper part.
  const sides = async () => [
    (await painted(page, tile, isBlue)).left > tile.width / 2,
    (await painted(page, { ...arrow, height: 10 }, isRed)).left,
  ];
  const [isBlueOnRight, barb] = await sides();
  expect(isBlueOnRight).toBe(true);
  await live.getByRole('slider').press('End');
  await eventually(async () => (await sides())[0]).toBe(false);
  expect((await sides())[1]).toBeGreaterThan(barb + 5);
});

test('a cylinder gauge fills in both orientations, and its adorner is clipped with it', async () => {
  const { page, live } = await livePage('cylinder-gauge');
  const [upright, lying] = await Promise.all(
    ['Upright tank', 'Lying tank'].map((name) => live.getByRole('progressbar', { name }).boundingBox()),
  );
  const levels = async () => [(await painted(page, upright, isBlue)).top, (await painted(page, lying, isGreen)).right];
  const near = (...lengths) => lengths.map((length) => expect.closeTo(length, -1));
  expect(await levels()).toEqual(near(56, 190));
  await live.getByRole('slider', { name: 'Level' }).press('End');
  await eventually(levels).toEqual(near(1, 298));
  await live.getByRole('slider', { name: 'Room for the second' }).press('Home');
  await eventually(levels).toEqual(near(1, 100));

  // The mask lets the glass show through in a band along the tube.
  const { data } = PNG.sync.read(await page.screenshot({ clip: { ...lying, x: lying.x + 60, width: 1 } }));
  expect(data[27 * 4]).toBeGreaterThan(data[60 * 4] + 40);
});

test('a new item fades in and pulses there and back, and a calm page asks for no frames', async () => {
  const { page, live, button } = await livePage('animated-items');
  const item = (number) => live.getByRole('checkbox', { name: `Pump ${number} has stopped` });
  await item(1).waitFor();
  await eventually(() => framesAskedFor(page)).toBe(0);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await button('Raise an alert').click();
  const looks = async (number, milliseconds) => {
    await page.clock.runFor(milliseconds);
    return item(number).evaluate(({ parentElement: card }) => {
      const { opacity, backgroundColor } = getComputedStyle(card);
      return [Number(opacity), Number(/\d+/.exec(backgroundColor))];
    });
  };
  expect((await looks(2, 300))[0]).toBeCloseTo(0.5, 0.7);
  expect((await looks(2, 220))[1]).toBeGreaterThan(240);
  expect(await looks(1, 0)).toEqual([1, 128]);
  expect(await looks(2, 500)).toEqual([1, expect.closeTo(135, -1.5)]);
  expect((await looks(2, 500))[1]).toBeGreaterThan(240);

  await item(2).click();
  expect(await looks(2, 50)).toEqual([1, 128]);
  await page.clock.resume();
  await eventually(() => framesAskedFor(page)).toBe(0);
});

test('a storyboard is begun, paused and stopped by triggers alone', async () => {
  const { page, live, button } = await livePage('storyboards');
  const x = async () => (await painted(page, { ...(await live.boundingBox()), height: 120 }, isBlue)).left;
  const start = await x();
  await button('Sail').click();
  await eventually(x).toBeGreaterThan(start + 10);
  await button('Pause').click();
  await eventually(() => framesAskedFor(page)).toBe(0);
  expect(await x()).toBeGreaterThan(start + 10);
  await button('Stop').click();
  await eventually(x).toBe(start);
  await live.getByRole('checkbox').click();
  await eventually(async () => painted(page, await live.getByRole('checkbox').boundingBox(), isGreen)).toBeDefined();
});

test('a seat is found, and painted anew, after its plan has been panned and zoomed', async () => {
  const { page, live, shows } = await livePage('large-drawing');
  const pane = await live.getByTestId('seats').boundingBox();
  await drag(page, pane, [200, 200], [100, 160]);
  await page.mouse.move(pane.x + 1, pane.y + 1);
  await page.mouse.wheel(0, -100);
  await page.mouse.click(pane.x + 112, pane.y + 62);
  await shows('Row 5, seat 10');
  const { left, right } = await painted(page, pane, isRed);
  expect([left, right]).toEqual([expect.closeTo(102, -0.5), expect.closeTo(122, -0.5)]);
});

test('ink is written, cut in two by the eraser, and deleted through the lasso', async () => {
  const gallery = await livePage('ink');
  const { page, live, shows } = gallery;
  const paper = await live.getByRole('group', { name: 'Paper' }).boundingBox();
  await drag(page, paper, [50, 100], [300, 100]);
  await shows('Strokes: 1');
  await choose(gallery, 'Tool', 'Eraser');
  await drag(page, paper, [200, 50], [200, 150]);
  await shows('Strokes: 2');
  await choose(gallery, 'Tool', 'Lasso');
  await drag(page, paper, [20, 60], [200, 60], [200, 140], [20, 140]);
  await page.keyboard.press('Delete');
  await shows('Strokes: 1');
  const { left, right } = await painted(page, paper, isBlue);
  expect([left, right]).toEqual([expect.closeTo(204, -1), expect.closeTo(301, -1)]);
});

/** No test can work the system's own dialogs, so the pickers give real handles from the site's private file system. */
function offerPictures(page) {
  return page.evaluate(async () => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('Photos', { create: true });
    const write = async (name, blob) => {
      const handle = await folder.getFileHandle(name, { create: true });
      await blob.stream().pipeTo(await handle.createWritable());
      return handle;
    };
    const picture = (width, height, type) => {
      const canvas = new OffscreenCanvas(width, height);
      Object.assign(canvas.getContext('2d'), { fillStyle: '#0000FF' }).fillRect(0, 0, width, height);
      return canvas.convertToBlob({ type });
    };
    await write('quay (marked).png', new Blob(['older']));
    const chosen = [
      await write('quay.png', await picture(400, 200, 'image/png')),
      await write('notes.png', new Blob(['no picture'])),
      await write('crane.jpg', await picture(600, 400, 'image/jpeg')),
    ];
    const read = async (name) => (await folder.getFileHandle(name)).getFile();
    const asPng = async (name) => {
      const bitmap = await createImageBitmap(await read(name));
      const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
      canvas.getContext('2d').drawImage(bitmap, 0, 0);
      return canvas.convertToBlob();
    };
    const bytesOf = async (blob) => [...new Uint8Array(await (await blob).arrayBuffer())];
    Object.assign(globalThis, {
      disk: { read: (name) => bytesOf(read(name)), readAsPng: (name) => bytesOf(asPng(name)) },
      showOpenFilePicker: async () => chosen,
      showDirectoryPicker: async () => folder,
    });
  });
}

test('the watermarker writes every image, with the mark where and how the preview shows it', async () => {
  const gallery = await livePage('watermarker');
  const { page, live, shows, button, field } = gallery;
  await offerPictures(page);
  await button('Choose images…').click();
  await shows('crane.jpg');
  await live.getByText('notes.png is not an image.').waitFor();

  await live.getByRole('tab', { name: 'Mark' }).click();
  await retype(field('Text'), '<H>');
  await choose(gallery, 'Font', 'Courier New');
  await choose(gallery, 'Colour', 'Red');
  for (const name of ['Opacity', 'Size']) await live.getByRole('slider', { name }).press('End');
  await live.getByRole('slider', { name: 'Opacity' }).press('ArrowLeft');
  const preview = await live.getByRole('group', { name: 'Preview' }).boundingBox();
  await drag(page, preview, [preview.width / 2, preview.height / 2], [preview.width * 0.75, preview.height * 0.25]);
  const seen = await painted(page, preview, isRed);
  expect((seen.left + seen.right) / 2 / preview.width).toBeCloseTo(0.75, 1);

  await live.getByRole('tab', { name: 'Write' }).click();
  await button('Write to a folder…').click();
  await shows('Images written to Photos: 2.');
  const read = async (how, name) => Buffer.from(await page.evaluate(`disk.${how}('${name}')`));
  expect(String(await read('read', 'quay (marked).png'))).toBe('older');
  expect((await read('read', 'crane (marked).jpg')).readUInt16BE()).toBe(0xffd8);
  const quay = PNG.sync.read(await read('read', 'quay (marked 2).png'));
  const crane = PNG.sync.read(await read('readAsPng', 'crane (marked).jpg'));
  expect([quay.width, quay.height, crane.width, crane.height]).toEqual([400, 200, 600, 400]);
  for (const picture of [quay, crane]) {
    const { left, right, top, bottom } = boxOfPixels(picture, isRed);
    // Three letters of 0.6 em, less their bearings, at an em of 0.3 of the height.
    expect([
      (left + right) / 2 / picture.width,
      (top + bottom) / 2 / picture.height,
      (right - left) / picture.height,
    ]).toEqual([0.75, 0.25, 0.52].map((part) => expect.closeTo(part, 1.2)));
    expect(isBlue(picture.data)).toBe(true);
  }
  expect(boxOfPixels(quay, ([red, , blue]) => Math.abs(red - 230) < 3 && Math.abs(blue - 25) < 3)).toBeDefined();
  expect(boxOfPixels(quay, ([red]) => red > 235)).toBeUndefined();
});

test('the watermarker keeps a long mark whole on a portrait picture, and says that it downloads', async () => {
  const gallery = await livePage('watermarker');
  const { page, live, shows, button, field } = gallery;
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'tower.png'), PNG.sync.write(new PNG({ width: 200, height: 600 })));
  await page.evaluate(() =>
    Object.assign(globalThis, { showOpenFilePicker: undefined, showDirectoryPicker: undefined }),
  );
  const upload = async (name, path) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(name).click()]);
    await chooser.setFiles(path);
  };
  await upload('Choose images…', join(folder, 'tower.png'));
  await shows('tower.png');
  await live.getByRole('tab', { name: 'Mark' }).click();
  await retype(field('Text'), 'I          I          I');
  await choose(gallery, 'Colour', 'Red');
  await live.getByRole('slider', { name: 'Size' }).press('End');
  await live.getByRole('tab', { name: 'Write' }).click();
  const [download] = await Promise.all([page.waitForEvent('download'), upload('Write to a folder…', folder)]);
  await shows('This browser cannot write to a folder. Images downloaded: 1.');
  const { left, right } = boxOfPixels(PNG.sync.read(readFileSync(await download.path())), isRed);
  expect([left, right].map((x) => Math.round(x / 25))).toEqual([0, 8]);
});

test('a write to a folder that fails leaves no empty file', async () => {
  const { page, live, shows, button } = await livePage('watermarker');
  await offerPictures(page);
  await button('Choose images…').click();
  await shows('crane.jpg');
  const names = () => page.evaluate(async () => Array.fromAsync((await showDirectoryPicker()).keys()));
  const before = await names();
  await page.evaluate(() => {
    FileSystemFileHandle.prototype.createWritable = () => Promise.reject(new Error('The disk is full.'));
  });
  await live.getByRole('tab', { name: 'Write' }).click();
  await button('Write to a folder…').click();
  await shows('Error: The disk is full.');
  expect(await names()).toEqual(before);
});
