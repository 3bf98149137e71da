import { expect, test } from 'vitest';
import { ScrollBar } from 'xamlet';
import { $ownSemantics } from '#layers/framework';
import { showList } from './parts.js';

test('a bar that stands alone follows its commands, its keys and a click with Shift', () => {
  const {
    list: bar,
    shown,
    keys,
    clickWith,
  } = showList('<ScrollBar Maximum="100" SmallChange="2" LargeChange="10" Focusable="True"/>');
  const run = (name) => (ScrollBar[`${name}Command`].execute(null, bar), bar.value);
  expect(['lineDown', 'pageDown', 'scrollToBottom', 'lineUp', 'scrollToTop'].map(run)).toEqual([2, 12, 100, 98, 0]);
  bar.focus();
  keys('End', 'PageUp', 'ArrowUp');
  expect(bar.value).toBe(88);
  clickWith('Shift', bar);
  shown.update();
  expect(bar.value).toBeCloseTo(50);
  expect(bar[$ownSemantics]()).toMatchObject({
    role: 'scrollbar',
    attributes: { 'aria-valuemax': 100, 'aria-orientation': 'vertical' },
  });
});

test("a ScrollViewer runs ScrollBar's commands for any button in it", () => {
  const { list: viewer, shown } = showList(
    '<ScrollViewer HorizontalScrollBarVisibility="Auto"><Button Name="inside" Width="1000" Height="1000"/></ScrollViewer>',
  );
  const run = ([name, parameter = null]) => {
    ScrollBar[`${name}Command`].execute(parameter, shown.find('inside'));
    shown.update();
    return [viewer.horizontalOffset, viewer.verticalOffset];
  };
  expect(
    [
      ['lineRight'],
      ['pageDown'],
      ['scrollToVerticalOffset', '40'],
      ['scrollToRightEnd'],
      ['scrollToEnd'],
      ['scrollToHome'],
    ].map(run),
  ).toEqual([
    [16, 0],
    [16, 283],
    [16, 40],
    [617, 40],
    [0, 717],
    [0, 0],
  ]);
});

test('with deferred scrolling the content moves when the thumb is let go', () => {
  const {
    list: viewer,
    shown,
    drag,
  } = showList('<ScrollViewer IsDeferredScrollingEnabled="True"><Border Height="3000"/></ScrollViewer>');
  const offsets = [];
  viewer.addHandler(ScrollBar.scrollEvent, () => offsets.push(viewer.verticalOffset));
  drag(viewer.template.findName('PART_VerticalScrollBar', viewer).track.thumb, 0, 100);
  shown.update();
  expect([offsets, Math.round(viewer.verticalOffset)]).toEqual([[0, 0, 0], 1128]);
});
