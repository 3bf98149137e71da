// The effects of WPF 3. Since version 4, WPF draws a shadow and a blur as the newer effects, and the others not at all.
import {
  $parts,
  type Class,
  type DependencyProperty,
  dependencyProperty,
  enumeration,
  type Freezable,
  FreezableCollection,
  type XamlDescription,
} from '../../properties/index.js';
import { Color } from '../color/color.js';
import { BitmapEffect, type Effect } from './effect.js';
import { BlurEffect, DropShadowEffect, KernelType } from './effects.js';

const number = (owner: Class<Freezable>, name: string, value: number): DependencyProperty<number> =>
  dependencyProperty(owner, name, Number, { default: value });

export class DropShadowBitmapEffect extends BitmapEffect {
  static readonly shadowDepthProperty = number(this, 'ShadowDepth', 5);
  static readonly colorProperty = dependencyProperty(this, 'Color', Color, { default: new Color(255) });
  static readonly directionProperty = number(this, 'Direction', 315);
  static readonly noiseProperty = number(this, 'Noise', 0);
  static readonly opacityProperty = number(this, 'Opacity', 1);
  static readonly softnessProperty = number(this, 'Softness', 0.5);

  declare shadowDepth: number;
  declare color: Color;
  declare direction: number;
  declare opacity: number;
  declare softness: number;

  override get effect(): Effect {
    const { color, direction, opacity } = this;
    const shadowDepth = Math.min(this.shadowDepth, 50);
    const blurRadius = 25 * Math.min(this.softness, 1);
    return Object.assign(new DropShadowEffect(), { color, direction, opacity, shadowDepth, blurRadius });
  }
}

export class BlurBitmapEffect extends BitmapEffect {
  static readonly radiusProperty = number(this, 'Radius', 5);
  static readonly kernelTypeProperty = dependencyProperty(this, 'KernelType', KernelType);

  declare radius: number;
  declare kernelType: KernelType;

  override get effect(): Effect {
    return Object.assign(new BlurEffect(), { radius: this.radius, kernelType: this.kernelType });
  }
}

export class OuterGlowBitmapEffect extends BitmapEffect {
  static readonly glowColorProperty = dependencyProperty(this, 'GlowColor', Color, {
    default: Color.fromUInt32(0xffffd700),
  });
  static readonly glowSizeProperty = number(this, 'GlowSize', 5);
  static readonly noiseProperty = number(this, 'Noise', 0);
  static readonly opacityProperty = number(this, 'Opacity', 1);
}

export class BevelBitmapEffect extends BitmapEffect {
  static readonly bevelWidthProperty = number(this, 'BevelWidth', 5);
  static readonly reliefProperty = number(this, 'Relief', 0.3);
  static readonly lightAngleProperty = number(this, 'LightAngle', 135);
  static readonly smoothnessProperty = number(this, 'Smoothness', 0.2);
  static readonly edgeProfileProperty = dependencyProperty(
    this,
    'EdgeProfile',
    enumeration('Linear', 'CurvedIn', 'CurvedOut', 'BulgedUp'),
  );
}

export class EmbossBitmapEffect extends BitmapEffect {
  static readonly lightAngleProperty = number(this, 'LightAngle', 45);
  static readonly reliefProperty = number(this, 'Relief', 0.44);
}

export class BitmapEffectGroup extends BitmapEffect {
  static override readonly xaml: XamlDescription = {
    content: 'Children',
    members: { Children: { listOf: BitmapEffect } },
  };

  readonly children: FreezableCollection<BitmapEffect> = new FreezableCollection(this);
  override readonly [$parts]: FreezableCollection<BitmapEffect> = this.children;
}
