import { CornerRadius, Thickness } from '../../../media/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  dependencyProperty,
  enumeration,
  Freezable,
} from '../../../properties/index.js';
import { $hasOwnChrome } from '../../internals.js';
import type { Window } from '../window.js';

const Sides = enumeration('None', 'TopLeft', 'Top', 'TopRight', 'Right', 'BottomRight', 'Bottom', 'BottomLeft', 'Left');

/** Lets a floating window draw its own title bar. The window that fills the page has no frame in any case. */
export class WindowChrome extends Freezable {
  static readonly glassFrameCompleteThickness: Thickness = new Thickness(-1);

  static readonly windowChromeProperty = attachedProperty(this, 'WindowChrome', WindowChrome, {
    changed: (window, { newValue }): void => void ((window as Window)[$hasOwnChrome] = !!newValue),
  });
  /** Keeps a press on an element in the title bar from moving the window. */
  static readonly isHitTestVisibleInChromeProperty = attachedProperty(this, 'IsHitTestVisibleInChrome', Boolean, {
    inherits: true,
  });
  static readonly captionHeightProperty = dependencyProperty(this, 'CaptionHeight', Number, { default: 23 });
  static readonly resizeBorderThicknessProperty = dependencyProperty(this, 'ResizeBorderThickness', Thickness, {
    default: new Thickness(4),
  });

  // These tell Windows how to draw its part of the frame, and mean nothing here.
  static readonly resizeGripDirectionProperty = attachedProperty(this, 'ResizeGripDirection', Sides);
  static readonly glassFrameThicknessProperty = dependencyProperty(this, 'GlassFrameThickness', Thickness, {
    default: Thickness.zero,
  });
  static readonly cornerRadiusProperty = dependencyProperty(this, 'CornerRadius', CornerRadius, {
    default: CornerRadius.zero,
  });
  static readonly useAeroCaptionButtonsProperty = dependencyProperty(this, 'UseAeroCaptionButtons', Boolean, {
    default: true,
  });
  static readonly nonClientFrameEdgesProperty = dependencyProperty(this, 'NonClientFrameEdges', String, {
    default: 'None',
  });

  declare static getWindowChrome: AttachedGetter<WindowChrome | null>;
  declare static setWindowChrome: AttachedSetter<WindowChrome | null>;
  declare static getIsHitTestVisibleInChrome: AttachedGetter<boolean>;
  declare static setIsHitTestVisibleInChrome: AttachedSetter<boolean>;

  /** The height of the band that moves the window, below the one that resizes it. */
  declare captionHeight: number;
  declare resizeBorderThickness: Thickness;
}
