import {
  $isMirrored,
  $ownAppearance,
  $ownSemantics,
  type Appearance,
  AutomationProperties,
  FrameworkElement,
  layoutQueue,
  RenderOptions,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
  warnOfImage,
} from '../../../framework/index.js';
import {
  $svgIn,
  $url,
  ImageSource,
  Rect,
  Size,
  type Stretch,
  type StretchDirection,
  stretchedSize,
  svg,
} from '../../../media/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { Viewbox } from '../../panels/decorators/viewbox.js';

export class ExceptionRoutedEventArgs extends RoutedEventArgs {
  constructor(
    event: RoutedEvent,
    readonly errorException: unknown,
  ) {
    super(event);
  }
}

/** Shows a picture. It takes no room until the picture has loaded. */
export class Image extends FrameworkElement {
  static readonly sourceProperty = dependencyProperty(this, 'Source', ImageSource, { affects: 'measure' });
  static readonly stretchProperty = Viewbox.stretchProperty.addOwner(this);
  static readonly stretchDirectionProperty = Viewbox.stretchDirectionProperty.addOwner(this);
  static readonly imageFailedEvent = new RoutedEvent<ExceptionRoutedEventArgs>('ImageFailed', 'Bubble');

  declare source: ImageSource | null;
  declare stretch: Stretch;
  declare stretchDirection: StretchDirection;

  #loading: Promise<void> | undefined;

  protected override measureOverride(availableSize: Size): Size {
    this.#load();
    return this.arrangeOverride(availableSize);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const { source } = this;
    return source
      ? stretchedSize(finalSize, new Size(source.width, source.height), this.stretch, this.stretchDirection)
      : Size.zero;
  }

  /** @internal A picture is not mirrored along with the layout around it, unless it is told to be. */
  override get [$isMirrored](): boolean {
    const isInherited = this.getValueSource(Image.flowDirectionProperty) === 'Inherited';
    return isInherited ? this.flowDirection === 'RightToLeft' : super[$isMirrored];
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    const { source, renderSize } = this;
    if (!source?.width) return undefined;
    const url = source[$url];
    const pixelated = this.getValue(RenderOptions.bitmapScalingModeProperty) === 'NearestNeighbor';
    if (url) return { kind: 'image', url, pixelated };
    const attributes = { 'image-rendering': pixelated ? 'pixelated' : undefined };
    return {
      kind: 'drawing',
      isSolid: true,
      draw: (defs) => [svg('g', attributes, source[$svgIn](Rect.fromSize(renderSize), defs))],
    };
  }

  /** @internal A picture with no name is taken to be decoration. */
  override [$ownSemantics](): Semantics | undefined {
    return this.getValue(AutomationProperties.nameProperty) ? { role: 'img' } : undefined;
  }

  #load(): void {
    const { source } = this;
    if (!source || source.load() === this.#loading) return;
    const loading = (this.#loading = source.load()).then(
      () => this.invalidateMeasure(),
      (error: unknown) => {
        const args = new ExceptionRoutedEventArgs(Image.imageFailedEvent, error);
        this.raiseEvent(args);
        if (!args.handled) warnOfImage(source, error);
      },
    );
    layoutQueue.waitFor(loading);
  }
}
