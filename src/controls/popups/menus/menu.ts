import {
  $addFallback,
  $defaultStyle,
  $visualChildren,
  type Key,
  KeyboardNavigation,
  type Semantics,
  type UIElement,
} from '../../../framework/index.js';
import { $leave, type DependencyObject, dependencyProperty } from '../../../properties/index.js';
import { $enter, $level, $panelSemantics } from '../../internals.js';
import { MenuBase } from './menu-base.js';
import defaultStyle from './menu.theme.js';

/** A menu bar. */
export class Menu extends MenuBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly isMainMenuProperty = dependencyProperty(this, 'IsMainMenu', Boolean, { default: true });

  /** Whether F10, or Alt by itself, takes the focus here. */
  declare isMainMenu: boolean;

  /** @internal */
  [$panelSemantics](): Semantics {
    return { role: 'menubar' };
  }

  static {
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'Once' });
    let lastDown: Key = 'None';
    this.previewKeyDownEvent[$addFallback]((_, { key }) => (lastDown = key));
    this.previewMouseDownEvent[$addFallback](() => (lastDown = 'None'));
    const toggle = (root: DependencyObject): boolean => {
      const menu = mainMenuIn(root as UIElement);
      if (menu?.isKeyboardFocusWithin) menu[$leave]();
      else if (menu?.[$level].step(null, 1)) menu[$enter]();
      return !!menu;
    };
    this.keyDownEvent[$addFallback](
      (root, args) => (args.handled = args.key === 'F10' && args.modifiers === 'None' && toggle(root)),
    );
    this.keyUpEvent[$addFallback](
      (root, args) => (args.handled = args.key === 'LeftAlt' && lastDown === 'LeftAlt' && toggle(root)),
    );
  }
}

function mainMenuIn(element: UIElement): Menu | undefined {
  if (!element.isVisible || !element.isEnabled) return undefined;
  if (element instanceof Menu) return element.isMainMenu ? element : undefined;
  for (const child of element[$visualChildren]) {
    const menu = mainMenuIn(child);
    if (menu) return menu;
  }
  return undefined;
}
