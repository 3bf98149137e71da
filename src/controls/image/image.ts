import {
  type Appearance,
  AutomationProperties,
  FrameworkElement,
  layoutQueue,
  RenderOptions,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
  warn,
} from '../../framework/index.js';
import { ImageSource, Size, stretchedSize, type Stretch, type StretchDirection } from '../../media/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { messageOf } from '../../syntax/index.js';
import { Viewbox } from '../decorators/viewbox.js';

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

  #requested: { readonly source: ImageSource; readonly url: string | undefined } | undefined;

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
  override get isMirrored(): boolean {
    const isInherited = this.getValueSource(Image.flowDirectionProperty) === 'Inherited';
    return isInherited ? this.flowDirection === 'RightToLeft' : super.isMirrored;
  }

  /** @internal */
  override appearance(): Appearance | undefined {
    const url = this.source?.width ? this.source.url : undefined;
    const pixelated = this.getValue(RenderOptions.bitmapScalingModeProperty) === 'NearestNeighbor';
    return url ? { kind: 'image', url, pixelated } : undefined;
  }

  /** @internal A picture with no name is taken to be decoration. */
  override semantics(): Semantics | undefined {
    return this.getValue(AutomationProperties.nameProperty) ? { role: 'img' } : undefined;
  }

  #load(): void {
    const { source } = this;
    if (!source || (source === this.#requested?.source && source.url === this.#requested.url)) return;
    this.#requested = { source, url: source.url };
    const loading = source.load().then(
      () => this.invalidateMeasure(),
      (error: unknown) => {
        const args = new ExceptionRoutedEventArgs(Image.imageFailedEvent, error);
        this.raiseEvent(args);
        if (!args.handled) warn(`The image '${source.url}' did not load. ${messageOf(error)}`);
      },
    );
    layoutQueue.waitFor(loading);
  }
}
