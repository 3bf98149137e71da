import { CornerRadius, Rect, Size, solidBrush, Thickness } from '../../media/index.js';
import type { DependencyObject } from '../../properties/index.js';
import { Adorner, AdornerLayer } from '../adorners/adorner-layer.js';
import { UIElement } from '../elements/ui-element.js';
import { layoutQueue } from '../layout/layout-queue.js';
import type { Appearance } from '../rendering/appearance.js';
import type { ControlTemplate } from '../styling/templates.js';
import { Validation } from './validation.js';

const FRAME = new Thickness(1);

/** Shows an error template around an element. With no template it draws a red frame. */
class ErrorAdorner extends Adorner {
  /** A layer drops the adorners of an element that leaves it, so this one has to be added again on its return. */
  readonly returns = this.adornedElement.addHandler(UIElement.isVisibleChangedEvent, updateErrorAdorner);
  constructor(
    element: UIElement,
    readonly template: ControlTemplate | null,
  ) {
    super(element);
  }

  protected override templateToApply(): ControlTemplate | null {
    return this.template;
  }

  protected override measureOverride(): Size {
    return this.template ? super.measureOverride(Size.infinite) : FRAME.inflate(this.adornedElement.renderSize);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.templateChild?.arrange(Rect.fromSize(finalSize));
    return finalSize;
  }

  override get anchorBox(): Rect {
    const placeholder = this.adornedPlaceholder;
    if (!this.template) return FRAME.inside(this.renderSize);
    return placeholder ? placeholder.transformToAncestor(this).transformBounds(new Rect()) : super.anchorBox;
  }

  override ownAppearance(): Appearance | undefined {
    const border = { brush: solidBrush(0xffff0000), thickness: FRAME, radius: CornerRadius.zero };
    return this.template ? undefined : { kind: 'box', background: null, border };
  }

  override get standsIn(): boolean {
    return true;
  }
}

const shown = new WeakMap<UIElement, ErrorAdorner>();

/** Adds, changes or removes an element's error adorner, once layout has settled which layer it is under. */
export function updateErrorAdorner(element: DependencyObject): void {
  if (!(element instanceof UIElement) || (!shown.has(element) && !Validation.getHasError(element))) return;
  layoutQueue.afterLayout(() => {
    const template = element.getValue(Validation.errorTemplateProperty);
    const isTurnedOff = !template && element.getValueSource(Validation.errorTemplateProperty) !== 'Default';
    const isWanted = Validation.getHasError(element) && !isTurnedOff;
    let adorner = shown.get(element);
    if (adorner && (!isWanted || adorner.template !== template)) {
      (adorner.visualParent as AdornerLayer | undefined)?.remove(adorner);
      adorner.returns.dispose();
      shown.delete(element);
      adorner = undefined;
    }
    if (!isWanted) return;
    shown.set(element, (adorner ??= new ErrorAdorner(element, template)));
    adorner.dataContext = Validation.getErrors(element);
    if (!adorner.visualParent) AdornerLayer.getAdornerLayer(element)?.add(adorner);
  });
}
