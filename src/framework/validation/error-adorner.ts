import { CornerRadius, Rect, Size, solidBrush, Thickness } from '../../media/index.js';
import type { DependencyObject } from '../../properties/index.js';
import { Reaction, type Subscription } from '../../reactive/index.js';
import { AdornerLayer } from '../adorners/adorner-layer.js';
import { Adorner } from '../adorners/adorner.js';
import type { BindingExpression } from '../binding/binding-expression.js';
import { UIElement } from '../elements/ui-element.js';
import {
  $adornedPlaceholder,
  $anchorBox,
  $ownAppearance,
  $standsIn,
  $templateChild,
  $templateToApply,
  $visualParent,
} from '../internals.js';
import { layoutQueue } from '../layout/layout-queue.js';
import type { Appearance } from '../rendering/appearance.js';
import type { ControlTemplate } from '../styling/templates.js';
import { ErrorNote } from './error-note.js';
import { reasonsOf, Validation, type ValidationError } from './validation.js';

const FRAME = new Thickness(1);

/** Shows an error template around an element. With no template it draws a red frame. */
class ErrorAdorner extends Adorner {
  constructor(
    element: UIElement,
    readonly template: ControlTemplate | null,
  ) {
    super(element);
  }

  protected override [$templateToApply](): ControlTemplate | null {
    return this.template;
  }

  protected override measureOverride(): Size {
    return this.template ? super.measureOverride(Size.infinite) : FRAME.inflate(this.adornedElement.renderSize);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this[$templateChild]?.arrange(Rect.fromSize(finalSize));
    return finalSize;
  }

  override get [$anchorBox](): Rect {
    const placeholder = this[$adornedPlaceholder];
    if (!this.template) return FRAME.inside(this.renderSize);
    return placeholder ? placeholder.transformToAncestor(this).transformBounds(new Rect()) : super[$anchorBox];
  }

  override [$ownAppearance](): Appearance | undefined {
    const border = { brush: solidBrush(0xffff0000), thickness: FRAME, radius: CornerRadius.zero };
    return this.template ? undefined : { kind: 'box', background: null, border };
  }

  override get [$standsIn](): boolean {
    return true;
  }
}

/** How the errors of one element are shown, for as long as it has any. */
class ErrorDisplay {
  #frame: ErrorAdorner | undefined;
  #note: ErrorNote | undefined;
  /** A layer drops the adorners of an element that leaves it, so they have to be added again on its return. */
  readonly #returns: Subscription;
  readonly #attention: Reaction<boolean>;

  constructor(private readonly element: UIElement) {
    this.#returns = element.addHandler(UIElement.isVisibleChangedEvent, updateErrorAdorner);
    this.#attention = new Reaction(
      () => element.isKeyboardFocusWithin || element.isMouseOver,
      () => updateErrorAdorner(element),
    );
  }

  update(): void {
    const { element } = this;
    const template = element.getValue(Validation.errorTemplateProperty);
    const origin = element.getValueSource(Validation.errorTemplateProperty);
    const frame = this.#frame?.template === template ? this.#frame : new ErrorAdorner(element, template);
    frame.dataContext = Validation.getErrors(element);
    this.#frame = this.#swap(this.#frame, template || origin === 'Default' ? frame : undefined);

    const isLeftToUs =
      !template && origin.startsWith('Default') && !element.xamletStore.isWatched(Validation.errorsProperty);
    this.#note = this.#swap(this.#note, isLeftToUs ? this.#wantedNote() : undefined);
  }

  end(): void {
    for (const adorner of [this.#frame, this.#note]) this.#swap(adorner, undefined);
    this.#returns.dispose();
    this.#attention.stop();
  }

  /** The reason for refusing what was entered stays in view. That of an older error shows under the pointer or the focus. */
  #wantedNote(): ErrorNote | undefined {
    const { element } = this;
    // A grid's row also has the errors of its open cell, which has a note of its own.
    const errors = Validation.getErrors(element).filter((error) => (bindingOf(error)?.target ?? element) === element);
    const isNews = errors.some((error) => bindingOf(error)?.validation.hasBeenUsed ?? true);
    const text = this.#attention.watch() || isNews ? reasonsOf(errors) : '';
    if (!text) return undefined;
    return this.#note?.text === text && this.#note.isNews === isNews
      ? this.#note
      : new ErrorNote(element, text, isNews);
  }

  #swap<T extends Adorner>(shown: T | undefined, wanted: T | undefined): T | undefined {
    if (shown !== wanted) (shown?.[$visualParent] as AdornerLayer | undefined)?.remove(shown!);
    if (wanted && !wanted[$visualParent]) AdornerLayer.getAdornerLayer(this.element)?.add(wanted);
    return wanted;
  }
}

/** Undefined for an error of a binding group. */
function bindingOf({ bindingInError }: ValidationError): BindingExpression | undefined {
  return 'validation' in bindingInError ? (bindingInError as BindingExpression) : undefined;
}

const displays = new WeakMap<UIElement, ErrorDisplay>();

/** Adds, changes or removes an element's error adorners, once layout has settled which layer it is under. */
export function updateErrorAdorner(element: DependencyObject): void {
  if (!(element instanceof UIElement) || (!displays.has(element) && !Validation.getHasError(element))) return;
  layoutQueue.afterLayout(() => {
    if (Validation.getHasError(element)) {
      if (!displays.has(element)) displays.set(element, new ErrorDisplay(element));
      displays.get(element)!.update();
    } else {
      displays.get(element)?.end();
      displays.delete(element);
    }
  });
}
