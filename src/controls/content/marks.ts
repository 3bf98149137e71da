import { addDescriber, type AriaAttributes, type UIElement } from '../../framework/index.js';
import { attachedProperty, type DependencyObject, enumeration } from '../../properties/index.js';

const MARK = { changed: (part: DependencyObject): void => addDescriber(part, describe) };

/** Hooks for the page's style sheet on a part of a default template, for what depends on the person's settings. */
export class Marks {
  /** `Fill` is a plain area that means something, and so must not vanish in forced colours. */
  static readonly paintProperty = attachedProperty(this, 'Paint', enumeration('None', 'Fill'), MARK);
  /** An endless animation, which stands still for someone who has asked for less motion. */
  static readonly motionProperty = attachedProperty(this, 'Motion', enumeration('None', 'Sweep'), MARK);
  /** A finger on a `Drag` part drags it, and does not scroll the page. */
  static readonly touchProperty = attachedProperty(this, 'Touch', enumeration('Scroll', 'Drag'), MARK);
}

function describe(part: UIElement): AriaAttributes {
  const motion = part.getValue(Marks.motionProperty);
  return {
    'data-fill': part.getValue(Marks.paintProperty) === 'Fill' ? '' : undefined,
    'data-motion': motion === 'None' ? undefined : motion.toLowerCase(),
    'data-drag': part.getValue(Marks.touchProperty) === 'Drag' ? '' : undefined,
  };
}
