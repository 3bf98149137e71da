import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Border, FrameworkElement, Grid, Panel, Rect, Size, Thickness } from 'xamlet';
import { show } from 'xamlet/testing';
import { parse, showXaml } from '../support/xaml.js';

/** Puts each child below and to the right of the one before. */
class Stairs extends Panel {
  measures = 0;

  measureOverride() {
    this.measures++;
    for (const child of this.children) child.measure(Size.infinite);
    const total = (side) => this.children.toArray().reduce((sum, child) => sum + child.desiredSize[side], 0);
    return new Size(total('width'), total('height'));
  }

  arrangeOverride(size) {
    let [x, y] = [0, 0];
    for (const child of this.children) {
      child.arrange(new Rect(x, y, child.desiredSize.width, child.desiredSize.height));
      x += child.desiredSize.width;
      y += child.desiredSize.height;
    }
    return size;
  }
}

const STAIRS = `<local:Stairs Margin="5" HorizontalAlignment="Left" VerticalAlignment="Top">
  <Border Name="first" Width="20" Height="10"><Border Name="inner"/></Border>
  <Border Name="second" Width="30" Height="15"/>
</local:Stairs>`;

test("a panel of one's own is measured, aligned and arranged like any other", () => {
  const shown = showXaml(STAIRS, { types: { Stairs } });
  expect([shown.boxOf(shown.view), shown.boxOf('second')].map(String)).toEqual(['5,5,50,25', '25,15,30,15']);
});

test('a parent is measured again only when a desired size has changed', () => {
  const shown = showXaml(STAIRS, { types: { Stairs } });
  shown.find('inner').margin = new Thickness(2);
  shown.update();
  expect(shown.view.measures).toBe(1);
  shown.find('first').width = 40;
  expect([shown.boxOf('second').x, shown.view.measures]).toEqual([45, 2]);
});

test('a star column shrinks no further than its MinWidth', () => {
  const shown =
    showXaml(`<Grid><Grid.ColumnDefinitions><ColumnDefinition MinWidth="150"/><ColumnDefinition Width="3*"/></Grid.ColumnDefinitions>
    <Border Name="rest" Grid.Column="1"/></Grid>`);
  expect(String(shown.boxOf('rest'))).toBe('150,0,250,300');
});

test("a child moves to another cell through the grid's static methods", () => {
  const shown = showXaml('<Grid ColumnDefinitions="*,*"><Border Name="child"/></Grid>');
  Grid.setColumn(shown.find('child'), 1);
  expect([Grid.getColumn(shown.find('child')), shown.boxOf('child').x]).toEqual([1, 200]);
});

test('a shared column shrinks again when its widest member does', () => {
  const row = (
    width,
    name,
  ) => `<Grid><Grid.ColumnDefinitions><ColumnDefinition SharedSizeGroup="a"/><ColumnDefinition/></Grid.ColumnDefinitions>
    <Border Name="${name}" Width="${width}"/><Border Name="after${name}" Grid.Column="1"/></Grid>`;
  const shown = showXaml(
    `<StackPanel Grid.IsSharedSizeScope="True">${row(30, 'Narrow')}${row(90, 'Wide')}</StackPanel>`,
  );
  expect(shown.boxOf('afterNarrow').x).toBe(90);
  shown.find('Wide').width = 10;
  expect([shown.boxOf('afterNarrow').x, shown.boxOf('afterWide').x]).toEqual([30, 30]);
});

test('ActualWidth can be bound, and SizeChanged tells both sizes', () => {
  const shown = showXaml(
    '<StackPanel><Border Name="a"/><TextBlock Name="t" Text="{Binding ActualWidth, ElementName=a}"/></StackPanel>',
  );
  const seen = [];
  shown
    .find('a')
    .addHandler(FrameworkElement.sizeChangedEvent, (_, args) =>
      seen.push([args.previousSize.width, args.newSize.width]),
    );
  shown.resize(250, 300);
  expect([shown.find('t').text, seen]).toEqual(['250', [[400, 250]]]);
});

test('a change inside a layout transform lays the element out again', () => {
  const shown =
    showXaml(`<StackPanel><Border Height="10"><Border.LayoutTransform><TransformGroup><ScaleTransform x:Name="scale"/></TransformGroup>
    </Border.LayoutTransform></Border><Border Name="below"/></StackPanel>`);
  shown.find('scale').scaleY = 3;
  expect(shown.boxOf('below').y).toBe(30);
});

test('an error in one measureOverride is reported, and the rest is still laid out', () => {
  class Faulty extends Border {
    measureOverride() {
      if (this.tag) throw new Error('no size');
      return new Size(0, 20);
    }
  }
  const shown = showXaml('<StackPanel><local:Faulty Name="faulty"/><Border Name="below"/></StackPanel>', {
    types: { Faulty },
  });
  shown.find('faulty').tag = true;
  shown.find('faulty').invalidateMeasure();
  expect(() => shown.update()).toThrow('no size');
  expect(shown.boxOf('below').y).toBe(0);
});

test('a size that depends on itself is an error, and not a hang', () => {
  const shown = showXaml('<Canvas><Border Name="growing" Width="1"/></Canvas>');
  const growing = shown.find('growing');
  growing.addHandler(FrameworkElement.sizeChangedEvent, () => growing.width++);
  growing.width = 2;
  expect(() => shown.update()).toThrow('Layout never settles');
});

test('layout after any changes equals layout from scratch', () => {
  // An Auto row here would make the grid measure a cell twice, and WPF's result then depends on the order of changes.
  const XAML = `<Grid ColumnDefinitions="Auto,*,2*" RowDefinitions="60,*">
    <WrapPanel Name="e0" Grid.ColumnSpan="2"><Border Name="e1" Width="90" Height="20"/><TextBlock Name="e2" Text="paid by the office" TextWrapping="Wrap"/></WrapPanel>
    <DockPanel Name="e3" Grid.Row="1"><Button Name="e4" Content="Save"/><Viewbox Name="e5"><Border Name="e6" Width="10" Height="10"/></Viewbox></DockPanel>
    <ScrollViewer Name="e7" Grid.Row="1" Grid.Column="2" VerticalScrollBarVisibility="Auto"><Border Name="e8" Height="100"/></ScrollViewer>
  </Grid>`;
  const change = fc.tuple(
    fc.nat(8).map((index) => `e${index}`),
    fc.oneof(
      fc.record({ width: fc.nat(300) }),
      fc.record({ height: fc.nat(400) }),
      fc.record({ margin: fc.nat(20).map((side) => new Thickness(side)) }),
      fc.record({ visibility: fc.constantFrom('Visible', 'Collapsed') }),
      fc.record({ horizontalAlignment: fc.constantFrom('Left', 'Right', 'Stretch') }),
    ),
  );
  const boxes = (shown) => {
    shown.update();
    const visible = Array.from({ length: 9 }, (_, index) => shown.find(`e${index}`)).filter(
      (element) => element.isVisible,
    );
    const result = visible.map((element) => [
      element.name,
      ...Object.values(shown.boxOf(element)).map((value) => Math.round(value * 100) + 0),
    ]);
    shown.dispose();
    return result;
  };
  const property = fc.property(fc.array(change, { maxLength: 12 }), (changes) => {
    const stepwise = show(parse(XAML), 400, 300);
    const fresh = parse(XAML);
    for (const [name, values] of changes) {
      Object.assign(fresh.findName(name), values);
      Object.assign(stepwise.find(name), values);
      stepwise.update();
    }
    expect(boxes(stepwise)).toEqual(boxes(show(fresh, 400, 300)));
  });
  fc.assert(property, { numRuns: 150 });
});
