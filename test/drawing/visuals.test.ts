import { expect, onTestFinished, test } from 'vitest';
import {
  Adorner,
  AdornerLayer,
  Brushes,
  DrawingVisual,
  FormattedText,
  FrameworkElement,
  Geometry,
  InkCanvas,
  onProblem,
  Point,
  Rect,
  RectangleGeometry,
  Stroke,
  StrokeCollection,
  StylusPoint,
  ValidationResult,
  ValidationRule,
  Vector,
  VisualCollection,
  VisualTreeHelper,
} from 'xamlet';
import { ObservableCollection } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';

function namesAt(shown, ...points) {
  shown.update();
  return points.map(([x, y]) => shown.view.inputHitTest(new Point(x, y))?.name || null);
}

test('a shape is hit where it paints, through its transform and inside its clip', () => {
  const shown = showXaml(`
    <Canvas>
      <Ellipse Name="ring" Width="100" Height="100" Stroke="Red" StrokeThickness="10"/>
      <Rectangle Name="bar" Canvas.Left="200" Width="100" Height="20" Fill="Red" Clip="M0,0 H60 V20 H0 Z">
        <Rectangle.RenderTransform><RotateTransform Angle="90"/></Rectangle.RenderTransform>
      </Rectangle>
    </Canvas>`);
  expect(namesAt(shown, [50, 5], [50, 50], [3, 3])).toEqual(['ring', null, null]);
  expect(namesAt(shown, [190, 50], [190, 70], [230, 10])).toEqual(['bar', null, null]);
});

test('a change to a shared transform or geometry reaches all that use it', () => {
  const shown = showXaml(`
    <StackPanel>
      <StackPanel.Resources>
        <TranslateTransform x:Key="shift"/><RectangleGeometry x:Key="box" Rect="0,0,10,10"/>
      </StackPanel.Resources>
      <Path Name="one" Fill="Red" Data="{StaticResource box}" RenderTransform="{StaticResource shift}"/>
      <Path Name="other" Fill="Red" Data="{StaticResource box}" RenderTransform="{StaticResource shift}"/>
    </StackPanel>`);
  shown.view.findResource('shift').x = 100;
  shown.view.findResource('box').rect = new Rect(0, 0, 10, 30);
  expect(namesAt(shown, [105, 25], [105, 55], [5, 5])).toEqual(['one', 'other', null]);
});

test('onRender runs again when something that it has read changes, and not otherwise', () => {
  const bars = new ObservableCollection([10]);
  let runs = 0;
  class Chart extends FrameworkElement {
    onRender(context) {
      runs++;
      for (const [index, height] of [...bars].entries())
        context.drawRectangle(Brushes.red, null, new Rect(index * 10, 0, 10, height));
    }
  }
  const shown = showXaml('<Grid><local:Chart Name="chart"/></Grid>', { types: { Chart } });
  expect([namesAt(shown, [5, 5], [15, 25]), runs]).toEqual([['chart', null], 1]);
  bars.add(30);
  expect([namesAt(shown, [5, 5], [15, 25]), runs]).toEqual([['chart', 'chart'], 2]);
  expect(VisualTreeHelper.getContentBounds(shown.find('chart'))).toEqual(new Rect(0, 0, 20, 30));
});

test('a drawing context refuses a pop with no push, and any use once it is closed', () => {
  const context = new DrawingVisual().renderOpen();
  expect(() => context.pop()).toThrow('no push');
  context.close();
  expect(() => context.drawGeometry(Brushes.red, null, Geometry.empty)).toThrow('is closed');
});

test('drawing visuals are found at a point and in an area, from the top down', () => {
  const host = new FrameworkElement();
  const visuals = [0, 15, 100].map((x) => {
    const visual = Object.assign(new DrawingVisual(), { offset: new Vector(x, 0) });
    const context = visual.renderOpen();
    context.drawRectangle(Brushes.red, null, new Rect(0, 0, 20, 20));
    context.close();
    return visual;
  });
  new VisualCollection(host).addRange(visuals);
  const found = (where) =>
    VisualTreeHelper.hitTestAll(host, where).map((hit) => [visuals.indexOf(hit.visualHit), hit.intersectionDetail]);
  expect(found(new Point(17, 5)).map(([index]) => index)).toEqual([1, 0]);
  expect(found(new RectangleGeometry(new Rect(-1, -1, 30, 30)))).toEqual([
    [1, 'Intersects'],
    [0, 'FullyInside'],
  ]);
});

test('formatted text measures as a TextBlock does, and a part of it can be larger', () => {
  const words = 'The quick brown fox';
  const block = showXaml(`<Canvas><TextBlock FontSize="20" Text="${words}"/></Canvas>`).view.children.at(0);
  const text = new FormattedText(words, { fontSize: 20 });
  expect([text.width, text.height]).toEqual([block.actualWidth, block.actualHeight]);
  text.maxTextWidth = 100;
  expect(text.height).toBeCloseTo(2 * block.actualHeight);
  text.setFormat({ fontSize: 40 }, 0, 1);
  expect(text.height).toBeGreaterThanOrEqual(3 * block.actualHeight - 0.01);
  expect(() => text.setFormat({}, 15, 9)).toThrow('A text of 19 characters has no 9 from index 15.');
});

/** Covers its element, and 10 pixels around it. */
class Halo extends Adorner {
  onRender(context) {
    context.drawRectangle(Brushes.red, null, Rect.fromSize(this.adornedElement.renderSize).inflate(10, 10));
  }
}

function adorned() {
  const shown = showXaml(`
    <Canvas>
      <Canvas Name="frame" Width="100" Height="100" ClipToBounds="True">
        <Border Name="box" Canvas.Left="70" Canvas.Top="20" Width="50" Height="20">
          <Border.RenderTransform><TranslateTransform x:Name="shift"/></Border.RenderTransform>
        </Border>
      </Canvas>
    </Canvas>`);
  const box = shown.find('box');
  const [layer, halo] = [AdornerLayer.getAdornerLayer(box), new Halo(box)];
  layer.add(halo);
  const covers = (...points) => {
    shown.update();
    return points.map(([x, y]) => layer.inputHitTest(new Point(x, y)) === halo);
  };
  return { shown, box, layer, halo, covers };
}

test('an adorner follows the size, the transform and the visibility of its element', () => {
  const { shown, box, layer, halo, covers } = adorned();
  expect([covers([65, 15], [65, 55]), layer.getAdorners(box)]).toEqual([[true, false], [halo]]);
  box.height = 40;
  expect(covers([65, 15], [65, 55])).toEqual([true, true]);
  shown.find('shift').y = 30;
  expect(covers([65, 15], [65, 95])).toEqual([false, true]);
  box.visibility = 'Hidden';
  expect(covers([65, 95])).toEqual([false]);
});

test('a layer drops the adorner of an element that leaves it, and an error is marked again on its return', () => {
  const { shown, box, layer } = adorned();
  shown.find('frame').children.remove(box);
  shown.update();
  expect(layer.getAdorners(box)).toEqual([]);

  class Never extends ValidationRule {
    validate() {
      return new ValidationResult(false, 'No.');
    }
  }
  const form = showXaml(
    `<Grid><TextBox Name="field"><Binding Path="Count">
      <Binding.ValidationRules><local:Never ValidatesOnTargetUpdated="True"/></Binding.ValidationRules>
    </Binding></TextBox></Grid>`,
    { data: { count: 1 }, types: { Never } },
  );
  const field = form.find('field');
  const errorLayer = AdornerLayer.getAdornerLayer(field);
  const marksAfter = (change) => (change(), form.update(), errorLayer.getAdorners(field).length);
  expect(errorLayer.getAdorners(field).length).toBe(1);
  expect(marksAfter(() => form.view.children.remove(field))).toBe(0);
  expect(marksAfter(() => form.view.children.add(field))).toBe(1);
});

test("an adorner takes its element's clips only if it asks for them", () => {
  const { shown, box, halo, covers } = adorned();
  expect(covers([95, 30], [110, 30])).toEqual([true, true]);
  halo.isClipEnabled = true;
  expect(covers([95, 30], [110, 30])).toEqual([true, false]);
  shown.find('frame').width = 200;
  expect(covers([95, 30], [110, 30])).toEqual([true, true]);
  box.clip = new RectangleGeometry(new Rect(30, 0, 20, 20));
  expect(covers([95, 30], [110, 30])).toEqual([false, true]);
});

test('ink is saved as JSON and read back, and other JSON is refused', () => {
  const stroke = new Stroke([new StylusPoint(0, 0, 0.5), new StylusPoint(40, 10, 1)]);
  Object.assign(stroke.drawingAttributes, { width: 6, isHighlighter: true });
  const saved = JSON.stringify(new StrokeCollection([stroke]));
  const canvas = Object.assign(new InkCanvas(), { strokes: StrokeCollection.parse(saved) });
  expect([JSON.stringify(canvas.strokes), canvas.strokes.getBounds()]).toEqual([saved, stroke.getBounds()]);
  expect([new Point(20, 5), new Point(20, 30)].map((at) => canvas.strokes.hitTest(at).length)).toEqual([1, 0]);
  expect(() => StrokeCollection.parse('{"ink": 1}')).toThrow(/ink|stroke/i);
});

test('a Viewport3D takes its place in the layout, and says that it is not supported', () => {
  const warnings = [];
  const listening = onProblem(({ message }) => warnings.push(message));
  onTestFinished(() => listening.dispose());
  const shown = showXaml(`
    <StackPanel>
      <Viewport3D Height="80"><Viewport3D.Camera><PerspectiveCamera/></Viewport3D.Camera><ModelVisual3D/></Viewport3D>
      <Border Name="below"/>
    </StackPanel>`);
  expect([shown.boxOf('below').y, warnings]).toEqual([80, [expect.stringContaining('does not support 3D')]]);
});
