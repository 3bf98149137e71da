import { expect, test } from 'vitest';
import { show } from 'xamlet/testing';
import { $viewHost } from '#layers/framework';
import { Renderer } from '#layers/rendering';
import { parse } from '../support/xaml.js';

/** All that a writer must have. Its nodes are plain data. */
const writer = {
  createElement: (tag) => ({ tag, attributes: {}, children: [] }),
  createSvgElement: (tag) => writer.createElement(tag),
  createText: (text) => ({ text }),
  setText: (node, text) => Object.assign(node, node.tag ? { children: [{ text }] } : { text }),
  setAttribute: (element, name, value) => (element.attributes[name] = value),
  setStyle: (element, declarations) => (element.attributes.style = declarations),
  setChildren: (parent, nodes) => (parent.children = nodes),
  setField: (field, { text }) => (field.attributes.value = text),
};

const escaped = (text) => `${text}`.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

function htmlOf({ tag, attributes, children, text }) {
  if (!tag) return escaped(text);
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = `<${tag}${pairs.map(([name, value]) => ` ${name}="${escaped(value)}"`).join('')}>`;
  return ['input', 'img'].includes(tag) ? start : `${start}${children.map(htmlOf).join('')}</${tag}>`;
}

function writtenAsHtml(xaml) {
  const shown = show(parse(xaml), 300, 200);
  const page = writer.createElement('main');
  const renderer = new Renderer(writer, shown.view[$viewHost].roots, page);
  const html = () => {
    shown.update();
    renderer.render();
    return htmlOf(page);
  };
  return { ...shown, html, [Symbol.dispose]: () => shown.dispose() };
}

test('a view is written as HTML in Node, with no DOM', () => {
  using view = writtenAsHtml(`<StackPanel>
    <Border Height="30" Background="Red"><TextBlock Margin="5" Text="Fish &amp; &lt;chips&gt;"/></Border>
    <Button Height="20" Content="Order"/>
    <TextBox Height="20" Text="Cod" MaxLength="9" AutomationProperties.Name="Fish"/>
    <Border Height="20" Background="Blue" Clip="M0,0 L20,0 0,20z"/>
    <ScrollViewer Height="50"><TextBlock Height="400">One <Bold>two</Bold></TextBlock></ScrollViewer>
  </StackPanel>`);
  const html = view.html();
  expect(globalThis.document).toBeUndefined();
  expect(html).toMatch(
    /<div style="left:0px;top:0px;width:300px;height:30px;[^"]*background:rgb\(255,0,0\);"><div style="left:5px;top:5px;[^"]*">Fish &amp; &lt;chips><\/div><\/div>/,
  );
  expect(html).toMatch(/<div role="button" tabindex="0"[^>]*top:30px;.*?>Order</);
  expect(html).toMatch(/<input value="Cod"[^>]* maxlength="9"[^>]* aria-label="Fish"/);
  expect(html).toContain('clip-path:path(evenodd,&quot;M0,0L20,0L0,20z');
  expect(html).toMatch(/overflow:hidden auto;"><div style="width:[\d.]+px;height:400px">/);
  expect(html).toMatch(/>One <\/span><span style="[^"]*font:700[^>]*>two</);
});

test('shapes that follow one another share a sheet, also when one becomes another kind of figure', () => {
  using view = writtenAsHtml(`<Canvas>
    <Rectangle x:Name="first" Width="9" Height="9" Fill="Red"/>
    <Ellipse Width="9" Height="9" Fill="Red"/>
    <TextBlock x:Name="label" Text="Between"/>
    <Rectangle Width="9" Height="9" Fill="Red"/>
  </Canvas>`);
  const sheets = () =>
    view
      .html()
      .match(/<svg.*?<\/svg>/g)
      .map((sheet) => sheet.match(/(?<=<)(rect|ellipse|path)/g));
  expect(sheets()).toEqual([['rect', 'ellipse'], ['rect']]);
  view.find('first').radiusX = view.find('first').radiusY = 2;
  expect(sheets()).toEqual([['path', 'ellipse'], ['rect']]);
  view.find('label').visibility = 'Collapsed';
  expect(sheets()).toEqual([['path', 'ellipse', 'rect']]);
});
