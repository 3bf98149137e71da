import { eventually } from '../support/browser.js';
import { hasColor } from './application.js';

const BOX = '<Border Name="subject" Width="200" Height="100" Background="Red"/>';

/** Sends what a finger or a pen does, which Playwright has no words for. */
async function send(page, method, events) {
  const session = await page.context().newCDPSession(page);
  for (const event of events) await session.send(method, event);
}

export const input = {
  'a tool tip opens': {
    view: BOX,
    library: ({ subject }) => (subject.toolTip = 'Fragile'),
    async check({ page, shows }) {
      await hasColor(page, 50, 50, '#ff0000');
      await page.mouse.move(50, 50, { steps: 2 });
      await shows('Fragile');
    },
  },
  'a context menu opens': {
    view: BOX,
    imports: { xamlet: 'ContextMenu' },
    library({ subject, ContextMenu }) {
      subject.contextMenu = new ContextMenu();
      subject.contextMenu.items.add('Unload');
    },
    async check({ page, role }) {
      await hasColor(page, 50, 50, '#ff0000');
      await page.mouse.click(50, 50, { button: 'right' });
      await role('menuitem', 'Unload').waitFor();
    },
  },
  'a forced cursor wins over that of a child': {
    view: '<Border Name="subject" Cursor="Wait"><TextBlock Text="Busy" Cursor="Hand"/></Border>',
    library: ({ subject }) => (subject.forceCursor = true),
    async check({ page }) {
      await page.getByText('Busy').hover({ force: true });
      await eventually(() => page.evaluate(() => getComputedStyle(document.elementFromPoint(5, 5)).cursor)).toBe(
        'wait',
      );
    },
  },
  'the default button knows when Enter would press it': {
    view: '<Border Name="other" Focusable="True" Height="20"/><Button Name="subject" Content="OK" IsDefault="True"/>',
    library({ window, subject, say }) {
      window.other.focus();
      setInterval(() => say(subject.isDefaulted), 20);
    },
    check: ({ shows }) => shows('true'),
  },
  'a focus visual is drawn': {
    view: `<StackPanel.Resources><Style x:Key="Ring"><Setter Property="Control.Template"><Setter.Value>
      <ControlTemplate><Border Background="Blue"/></ControlTemplate>
    </Setter.Value></Setter></Style></StackPanel.Resources>${BOX}`,
    library({ subject }) {
      subject.focusable = true;
      subject.focusVisualStyle = subject.findResource('Ring');
    },
    async check({ page }) {
      await hasColor(page, 50, 50, '#ff0000');
      await page.keyboard.press('Tab');
      await hasColor(page, 50, 50, '#0000ff');
    },
  },
  'data is dragged from one element to another': {
    view: `${BOX}<Border Name="target" Height="100" Background="Blue"/>`,
    imports: { xamlet: 'DragDrop' },
    library({ window: { target }, subject, say, DragDrop }) {
      target.allowDrop = true;
      target.addHandler(target.constructor.dropEvent, (_, { data }) => say(data.getData('Text')));
      subject.addHandler(subject.constructor.mouseDownEvent, () => DragDrop.doDragDrop(subject, 'Crate', 'Move'));
    },
    async check({ page, shows }) {
      await hasColor(page, 50, 50, '#ff0000');
      await page.mouse.move(50, 50);
      await page.mouse.down();
      await page.mouse.move(50, 150, { steps: 3 });
      await page.mouse.up();
      await shows('Crate');
    },
  },
  'text is dropped from outside the page': {
    view: BOX,
    library({ subject, say }) {
      subject.allowDrop = true;
      subject.addHandler(subject.constructor.dropEvent, (_, { data }) => say(data.getData('Text')));
    },
    async check({ page, shows }) {
      await hasColor(page, 50, 50, '#ff0000');
      const data = { items: [{ mimeType: 'text/plain', data: 'Crate' }], dragOperationsMask: 1 };
      const events = ['dragEnter', 'dragOver', 'drop'].map((type) => ({ type, x: 50, y: 50, data }));
      await send(page, 'Input.dispatchDragEvent', events);
      await shows('Crate');
    },
  },
  'a touch is an event': {
    view: BOX,
    browser: { hasTouch: true },
    library: ({ subject, say }) => subject.addHandler(subject.constructor.touchDownEvent, () => say('Touched')),
    async check({ page, shows }) {
      await hasColor(page, 50, 50, '#ff0000');
      await page.touchscreen.tap(50, 50);
      await shows('Touched');
    },
  },
  'a finger manipulates an element': {
    view: BOX,
    browser: { hasTouch: true },
    library({ subject, say }) {
      subject.isManipulationEnabled = true;
      subject.addHandler(subject.constructor.manipulationDeltaEvent, (_, args) =>
        say(args.cumulativeManipulation.translation.x),
      );
    },
    async check({ page, shows }) {
      await hasColor(page, 50, 50, '#ff0000');
      await send(page, 'Input.dispatchTouchEvent', [
        { type: 'touchStart', touchPoints: [{ x: 50, y: 50 }] },
        { type: 'touchMove', touchPoints: [{ x: 130, y: 50 }] },
      ]);
      await shows('80');
    },
  },
  'a pen writes with its pressure': {
    view: BOX,
    imports: { xamlet: 'InkCanvas' },
    library({ subject, say, InkCanvas }) {
      subject.child = Object.assign(new InkCanvas(), { background: subject.background });
      subject.child.addHandler(InkCanvas.strokeCollectedEvent, (_, { stroke }) =>
        say(stroke.stylusPoints.at(0).pressureFactor),
      );
    },
    async check({ page, shows }) {
      await hasColor(page, 50, 50, '#ff0000');
      const pen = { y: 50, button: 'left', buttons: 1, pointerType: 'pen', force: 0.75 };
      await send(page, 'Input.dispatchMouseEvent', [
        { ...pen, type: 'mousePressed', x: 20, clickCount: 1 },
        { ...pen, type: 'mouseMoved', x: 120 },
        { ...pen, type: 'mouseReleased', x: 120, buttons: 0, clickCount: 1 },
      ]);
      await shows('0.75');
      await hasColor(page, 70, 50, '#000000');
    },
  },
};
