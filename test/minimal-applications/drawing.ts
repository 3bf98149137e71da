import { expect } from 'vitest';
import { hasColor, RED_PICTURE } from './application.js';

const BOX = '<Border Name="subject" Width="100" Height="100" Background="Blue"/>';

export const drawing = {
  'a clip is read from bound text': {
    view: '<Border Name="subject" Width="100" Height="100" Background="Blue" Clip="{Binding}"/>',
    library: ({ subject }) => (subject.dataContext = 'M0,0 H50 V100 H0 Z'),
    async check({ page }) {
      await hasColor(page, 25, 50, '#0000ff');
      await hasColor(page, 75, 50, '#ffffff');
    },
  },
  'a brush is an opacity mask': {
    view: `${BOX}<Border Name="other" Height="10" Background="Transparent"/><Border Height="10" Background="Red"/>`,
    library: ({ window, subject }) => (subject.opacityMask = window.other.background),
    async check({ page }) {
      await hasColor(page, 50, 115, '#ff0000');
      await hasColor(page, 50, 50, '#ffffff');
    },
  },
  'an effect casts a shadow': {
    view: BOX,
    imports: { xamlet: 'DropShadowEffect' },
    library({ subject, DropShadowEffect }) {
      subject.effect = Object.assign(new DropShadowEffect(), { blurRadius: 0, shadowDepth: 20, direction: 0 });
    },
    check: ({ page }) => hasColor(page, 110, 50, '#000000'),
  },
  'a subclass draws by itself': {
    view: BOX,
    imports: { xamlet: 'Rect' },
    library({ subject, Rect }) {
      const { background } = subject;
      class Gauge extends subject.constructor {
        onRender(context) {
          context.drawRectangle(background, null, new Rect(0, 0, 50, 50));
        }
      }
      Object.assign(subject, { background: null, child: new Gauge() });
    },
    async check({ page }) {
      await hasColor(page, 25, 25, '#0000ff');
      await hasColor(page, 75, 75, '#ffffff');
    },
  },
  'shapes share one sheet': {
    view: '<Canvas Name="subject" Width="100" Height="100" Tag="{x:Static Brushes.Blue}"/>',
    imports: { xamlet: 'Ellipse' },
    library({ subject, Ellipse }) {
      for (let size = 20; size <= 100; size += 2)
        subject.children.add(Object.assign(new Ellipse(), { width: size, height: size, fill: subject.tag }));
    },
    async check({ page }) {
      await hasColor(page, 50, 50, '#0000ff');
      expect(await page.locator('svg').count()).toBe(1);
    },
  },
  'a picture is shown from a bound address': {
    view: '<Image Name="subject" Source="{Binding}" Width="100" Height="100"/>',
    files: { 'red.png': RED_PICTURE },
    library: ({ subject }) => (subject.dataContext = 'red.png'),
    check: ({ page }) => hasColor(page, 50, 50, '#ff0000'),
  },
  'a brush paints with a picture': {
    view: BOX,
    files: { 'red.png': RED_PICTURE },
    imports: { xamlet: 'BitmapImage, ImageBrush' },
    library({ subject, BitmapImage, ImageBrush }) {
      subject.background = Object.assign(new ImageBrush(), { imageSource: new BitmapImage('red.png') });
    },
    check: ({ page }) => hasColor(page, 50, 50, '#ff0000'),
  },
  'code writes the pixels of a bitmap': {
    view: '<Image Name="subject" Width="100" Height="100"/>',
    imports: { xamlet: 'Rect, WriteableBitmap' },
    library({ subject, Rect, WriteableBitmap }) {
      subject.source = new WriteableBitmap(1, 1);
      subject.source.writePixels(new Rect(0, 0, 1, 1), Uint8Array.of(0, 255, 0, 255));
    },
    check: ({ page }) => hasColor(page, 50, 50, '#00ff00'),
  },
  "code reads a picture's pixels": {
    view: '<Image Name="subject" Source="red.png" Width="100" Height="100"/>',
    files: { 'red.png': RED_PICTURE },
    library: async ({ subject, say }) => say(await subject.source.copyPixels()),
    check: ({ shows }) => shows('255,0,0,255'),
  },
};
