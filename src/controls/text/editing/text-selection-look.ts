import { Feature } from '../../../framework/index.js';
import { Brush, solidBrush, SolidColorBrush } from '../../../media/index.js';
import {
  attachedProperty,
  type DependencyObject,
  dependencyProperty,
  type DependencyProperty,
  readOnlyProperty,
} from '../../../properties/index.js';
import { camelCase } from '../../../syntax/index.js';
import { $refreshView, $selectionLook } from '../../internals.js';
import { TextBoxBase } from './text-box-base.js';
import { TextField } from './text-field.js';

const LOOK = { changed: (box: DependencyObject): void => showLook(box) };

const look = {
  selectionBrushProperty: attachedProperty(TextBoxBase, 'SelectionBrush', Brush, {
    ...LOOK,
    default: solidBrush(0xff0078d7),
  }),
  selectionTextBrushProperty: attachedProperty(TextBoxBase, 'SelectionTextBrush', Brush, LOOK),
  selectionOpacityProperty: attachedProperty(TextBoxBase, 'SelectionOpacity', Number, { ...LOOK, default: 0.4 }),
};

/** What the browser decides by itself. */
const hints = ['IsReadOnlyCaretVisible', 'IsInactiveSelectionHighlightEnabled', 'AutoWordSelection'];

declare module './text-box-base.js' {
  interface TextBoxBase {
    selectionBrush: Brush | null;
    selectionTextBrush: Brush | null;
    selectionOpacity: number;
    readonly isSelectionActive: boolean;
  }

  namespace TextBoxBase {
    export const selectionBrushProperty: DependencyProperty<Brush | null>;
    export const selectionOpacityProperty: DependencyProperty<number>;
  }
}

function showLook(box: DependencyObject): void {
  if (!(box instanceof TextField)) return;
  const css = (brush: Brush | null, opacity: number): string => {
    if (!(brush instanceof SolidColorBrush)) return 'currentcolor';
    const { a, r, g, b } = brush.color;
    return `rgba(${r},${g},${b},${(a / 255) * opacity})`;
  };
  box[$selectionLook] =
    `background:${css(box.selectionBrush, box.selectionOpacity)};color:${css(box.selectionTextBrush, 1)}`;
  box[$refreshView]();
}

export const textSelectionLook = new Feature(['Selection(Text)?Brush', 'Selection(Opacity|Active)', ...hints], () => {
  const isSelectionActiveProperty = readOnlyProperty(TextBoxBase, 'IsSelectionActive', Boolean).property;
  Object.assign(TextBoxBase, { isSelectionActiveProperty });
  TextBoxBase.isKeyboardFocusWithinProperty.overrideMetadata(TextBoxBase, {
    changed: (box, { newValue }) => box.xamletStore.set(isSelectionActiveProperty, newValue),
  });
  for (const [key, property] of Object.entries(look))
    Object.assign(TextBoxBase, { [key]: property.addOwner(TextBoxBase) });
  for (const name of hints)
    Object.assign(TextBoxBase, { [`${camelCase(name)}Property`]: dependencyProperty(TextBoxBase, name, Boolean) });
});
