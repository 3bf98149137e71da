import { expect } from 'vitest';
import { eventually } from '../support/browser.js';
import { hasColor } from './application.js';

const BOX = '<Border Name="subject" Width="100" Height="50" Background="Red"/>';

export const elements = {
  'a point has its arithmetic': {
    view: BOX,
    library({ window, subject, say }) {
      const corner = subject.transformToVisual(window).transform({ x: 0, y: 0 });
      const { x, y } = corner.offset(3, 4).subtract(corner);
      say([x, y]);
    },
    check: ({ shows }) => shows('3,4'),
  },
  'a rectangle has its edges and corners': {
    imports: { xamlet: 'Rect' },
    library({ Rect, say }) {
      const rect = new Rect(1, 2, 3, 4).intersect(new Rect(2, 0, 9, 9));
      say([rect.left, rect.top, rect.bottomRight.x]);
    },
    check: ({ shows }) => shows('2,2,4'),
  },
  'a matrix turns and scales': {
    imports: { xamlet: 'Matrix' },
    library: ({ Matrix, say }) => say(new Matrix().scale(2, 2).rotate(90).m12),
    check: ({ shows }) => shows('2'),
  },
  'an element gives its binding': {
    view: '<TextBlock Name="subject" Text="{Binding Title, RelativeSource={RelativeSource AncestorType=Window}}"/>',
    library: ({ subject, say }) => say(subject.getBindingExpression(subject.constructor.textProperty).property.name),
    check: ({ shows }) => shows('Text'),
  },
  'an element has a list of triggers': {
    view: BOX,
    library: ({ subject, say }) => say(`${subject.triggers.length} triggers`),
    check: ({ shows }) => shows('0 triggers'),
  },
  'code begins an animation': {
    view: BOX,
    imports: { xamlet: 'DoubleAnimation, TimeSpan' },
    library({ subject, DoubleAnimation, TimeSpan }) {
      const animation = Object.assign(new DoubleAnimation(), { to: 300, duration: TimeSpan.fromMilliseconds(50) });
      subject.beginAnimation(subject.constructor.widthProperty, animation);
    },
    check: ({ page }) => hasColor(page, 290, 10, '#ff0000'),
  },
  'a change of Focusable is an event': {
    view: BOX,
    library({ subject, say }) {
      subject.addHandler(subject.constructor.focusableChangedEvent, (_, { newValue }) => say(newValue));
      subject.focusable = true;
    },
    check: ({ shows }) => shows('true'),
  },
  'an element has the events of a binding': {
    view: '<TextBlock Name="subject" Text="{Binding NotifyOnTargetUpdated=True}"/>',
    library({ subject, say }) {
      subject.addHandler(subject.constructor.targetUpdatedEvent, (_, { property }) => say(property.name));
      subject.dataContext = 'Cargo';
    },
    check: ({ shows }) => shows('Text'),
  },
  'an element hears of layout': {
    view: BOX,
    library({ subject, say }) {
      subject.addHandler(subject.constructor.layoutUpdatedEvent, () => say(subject.actualWidth));
      subject.width = 120;
    },
    check: ({ shows }) => shows('120'),
  },
  'an inline has a flow direction and a cursor': {
    view: '<TextBlock FlowDirection="RightToLeft"><Run Name="subject">Cargo</Run></TextBlock>',
    library({ subject, say }) {
      subject.setValue(subject.constructor.cursorProperty, 'Hand');
      say(
        [subject.constructor.flowDirectionProperty, subject.constructor.cursorProperty].map((each) =>
          subject.getValue(each),
        ),
      );
    },
    check: ({ shows }) => shows('RightToLeft,Hand'),
  },
  'a LayoutTransform takes room': {
    view: BOX,
    imports: { xamlet: 'RotateTransform' },
    library: ({ subject, RotateTransform }) => (subject.layoutTransform = new RotateTransform(90)),
    async check({ page }) {
      await hasColor(page, 25, 90, '#ff0000');
      await hasColor(page, 75, 25, '#ffffff');
    },
  },
  'a brush tells of its changes': {
    view: '<Border Name="subject"><Border.Background><SolidColorBrush Color="Red"/></Border.Background></Border>',
    library({ subject, say }) {
      subject.background.changed = (brush) => say(brush.opacity);
      subject.background.opacity = 0.5;
    },
    check: ({ shows }) => shows('0.5'),
  },
  'a colour is given by its linear channels': {
    view: `<Border Width="100" Height="50"><Border.Background><SolidColorBrush>
      <SolidColorBrush.Color><Color ScA="1" ScR="0" ScG="0" ScB="1"/></SolidColorBrush.Color>
    </SolidColorBrush></Border.Background></Border>`,
    check: ({ page }) => hasColor(page, 10, 10, '#0000ff'),
  },
  'a long panel draws only what is near the view, and the rest when that comes near': {
    view: '<ScrollViewer Height="200"><StackPanel Name="subject"/></ScrollViewer>',
    library({ window, subject }) {
      const TextBlock = window.output.constructor;
      for (let row = 0; row < 1000; row++) subject.children.add(Object.assign(new TextBlock(), { text: `Row ${row}` }));
    },
    async check({ page, shows }) {
      await shows('Row 0');
      expect(await page.getByText('Row').count()).toBeLessThan(100);
      await page.mouse.move(10, 10);
      await page.mouse.wheel(0, 100_000);
      await eventually(() => page.getByText('Row 999').count()).toBe(1);
    },
  },
};
