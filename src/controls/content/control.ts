import { $visualStates } from '../../animation/index.js';
import {
  $discardTemplate,
  $state,
  $takesOuterImplicitStyle,
  $templateToApply,
  ControlTemplate,
  FrameworkElement,
  HorizontalAlignment,
  KeyboardNavigation,
  LogicalElement,
  MouseButtonEventArgs,
  RoutedEvent,
  type RoutedEventArgs,
  type Semantics,
  UIElement,
  Validation,
  VerticalAlignment,
} from '../../framework/index.js';
import {
  type Brush,
  type FontFamily,
  type FontStretch,
  type FontStyle,
  type FontWeight,
  Thickness,
} from '../../media/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { $partSemantics } from '../internals.js';
import { Border } from '../panels/decorators/border.js';
import { Panel } from '../panels/panel.js';
import { offerToolTip } from '../popups/tool-tips.js';
import { TextElement } from '../text/text-element.js';
import { showFocusVisual } from './focus-visual.js';

/** An element whose look comes from a template. */
export class Control extends FrameworkElement {
  static readonly templateProperty = dependencyProperty(this, 'Template', ControlTemplate, {
    changed: (control) => control[$discardTemplate](),
  });
  static readonly backgroundProperty = Panel.backgroundProperty.addOwner(this);
  static readonly borderBrushProperty = Border.borderBrushProperty.addOwner(this);
  static readonly borderThicknessProperty = Border.borderThicknessProperty.addOwner(this);
  static readonly paddingProperty = dependencyProperty(this, 'Padding', Thickness, { default: Thickness.zero });
  static readonly foregroundProperty = TextElement.foregroundProperty.addOwner(this);
  static readonly fontFamilyProperty = TextElement.fontFamilyProperty.addOwner(this);
  static readonly fontSizeProperty = TextElement.fontSizeProperty.addOwner(this);
  static readonly fontWeightProperty = TextElement.fontWeightProperty.addOwner(this);
  static readonly fontStyleProperty = TextElement.fontStyleProperty.addOwner(this);
  static readonly fontStretchProperty = TextElement.fontStretchProperty.addOwner(this);
  static readonly horizontalContentAlignmentProperty = dependencyProperty(
    this,
    'HorizontalContentAlignment',
    HorizontalAlignment,
  );
  static readonly verticalContentAlignmentProperty = dependencyProperty(
    this,
    'VerticalContentAlignment',
    VerticalAlignment,
  );
  static readonly tabIndexProperty = KeyboardNavigation.tabIndexProperty.addOwner(this);
  static readonly isTabStopProperty = KeyboardNavigation.isTabStopProperty.addOwner(this);
  static readonly previewMouseDoubleClickEvent = new RoutedEvent<MouseButtonEventArgs>(
    'PreviewMouseDoubleClick',
    'Direct',
  );
  static readonly mouseDoubleClickEvent = new RoutedEvent<MouseButtonEventArgs>('MouseDoubleClick', 'Direct');

  declare template: ControlTemplate | null;
  declare background: Brush | null;
  declare borderBrush: Brush | null;
  declare borderThickness: Thickness;
  declare padding: Thickness;
  declare foreground: Brush | null;
  declare fontFamily: FontFamily;
  declare fontSize: number;
  declare fontWeight: FontWeight;
  declare fontStyle: FontStyle;
  declare fontStretch: FontStretch;
  declare horizontalContentAlignment: HorizontalAlignment;
  declare verticalContentAlignment: VerticalAlignment;
  declare tabIndex: number;
  declare isTabStop: boolean;

  /** @internal What a button or a text field of its template is to a screen reader, where the control knows better. */
  [$partSemantics]?(part: UIElement): Semantics | undefined;

  /** @internal The state that it is in of each of WPF's groups of visual states. What this reads is tracked. */
  [$visualStates](): string[] {
    const { isPressed, isDragging } = this as { isPressed?: boolean; isDragging?: boolean };
    const pointer = (isPressed ?? isDragging) ? 'Pressed' : this.isMouseOver ? 'MouseOver' : 'Normal';
    const focus = this.isKeyboardFocused ? 'Focused' : 'Unfocused';
    const validity = this.getValue(Validation.hasErrorProperty) ? `Invalid${focus}` : 'Valid';
    return [this.isEnabled ? pointer : 'Disabled', focus, validity];
  }

  /** @internal */
  protected override [$templateToApply](): ControlTemplate | null {
    return this.template;
  }

  /** @internal */
  override get [$takesOuterImplicitStyle](): boolean {
    return true;
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: true });
    // A focus visual and a tool tip are controls. So this class looks after them, for elements of every kind.
    const focusMoved = (element: UIElement, { originalSource }: RoutedEventArgs): void => {
      if (element === originalSource) showFocusVisual(() => new Control());
    };
    for (const event of [this.gotKeyboardFocusEvent, this.lostKeyboardFocusEvent])
      event.addClassHandler(UIElement, focusMoved, { handledEventsToo: true });
    this.toolTipProperty.overrideMetadata(LogicalElement, { changed: offerToolTip });

    const pairs = [
      [this.previewMouseDownEvent, this.previewMouseDoubleClickEvent],
      [this.mouseDownEvent, this.mouseDoubleClickEvent],
    ] as const;
    for (const [down, doubleClick] of pairs) {
      const relay = (control: Control, click: MouseButtonEventArgs): void => {
        if (click.clickCount !== 2) return;
        const args = new MouseButtonEventArgs(doubleClick, click[$state], click.changedButton, 2);
        args.originalSource = click.originalSource;
        control.raiseEvent(args);
        click.handled ||= args.handled;
      };
      down.addClassHandler(this, relay, { handledEventsToo: true });
    }
  }
}
