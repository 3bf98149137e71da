import { TimeSpan } from '../../../format/index.js';
import {
  $hasHandlerFor,
  $viewHost,
  $viewHostChanged,
  clamp,
  RoutedEvent,
  RoutedEventArgs,
  warn,
} from '../../../framework/index.js';
import { resolveProjectUri, Size, Stretch, StretchDirection, stretchedSize, uriType } from '../../../media/index.js';
import { dependencyProperty, enumeration, type ValueOf, type XamlDescription } from '../../../properties/index.js';
import { Notifier } from '../../../reactive/index.js';
import { $follow, $node } from '../../internals.js';
import { controlsPlatform } from '../../platform.js';
import { ExceptionRoutedEventArgs } from '../images/image.js';
import { Embed } from './embed.js';

export const MediaState = enumeration('Manual', 'Play', 'Close', 'Pause', 'Stop');
export type MediaState = ValueOf<typeof MediaState>;

/** The browser's player: the members of an HTMLVideoElement that a MediaElement uses. */
export interface Player {
  currentTime: number;
  playbackRate: number;
  volume: number;
  muted: boolean;
  readonly duration: number;
  readonly videoWidth: number;
  readonly videoHeight: number;
  play(): Promise<void>;
  pause(): void;
  addEventListener(type: string, listener: () => void): void;
  /** Null lets go of the file. */
  open(url: string | null): void;
}

const FOLLOW = { changed: (media: MediaElement): void => media[$follow]() };

/** Plays a video or a sound. It has no buttons of its own. */
export class MediaElement extends Embed {
  static override readonly xaml: XamlDescription = { members: { Position: TimeSpan, SpeedRatio: Number } };

  static readonly sourceProperty = dependencyProperty(this, 'Source', uriType, FOLLOW);
  static readonly stretchProperty = dependencyProperty(this, 'Stretch', Stretch, {
    default: 'Uniform',
    affects: 'measure',
  });
  static readonly stretchDirectionProperty = dependencyProperty(this, 'StretchDirection', StretchDirection, {
    default: 'Both',
    affects: 'measure',
  });
  static readonly volumeProperty = dependencyProperty(this, 'Volume', Number, { ...FOLLOW, default: 0.5 });
  static readonly isMutedProperty = dependencyProperty(this, 'IsMuted', Boolean, FOLLOW);
  static readonly loadedBehaviorProperty = dependencyProperty(this, 'LoadedBehavior', MediaState, {
    ...FOLLOW,
    default: 'Play',
  });
  static readonly unloadedBehaviorProperty = dependencyProperty(this, 'UnloadedBehavior', MediaState, {
    ...FOLLOW,
    default: 'Close',
  });
  /** A browser shows the frame that it has been moved to in any case. */
  static readonly scrubbingEnabledProperty = dependencyProperty(this, 'ScrubbingEnabled', Boolean);
  static readonly mediaOpenedEvent = new RoutedEvent('MediaOpened', 'Bubble');
  static readonly mediaEndedEvent = new RoutedEvent('MediaEnded', 'Bubble');
  /** Also raised when the browser will not play sound before the person has used the page. */
  static readonly mediaFailedEvent = new RoutedEvent<ExceptionRoutedEventArgs>('MediaFailed', 'Bubble');
  static readonly bufferingStartedEvent = new RoutedEvent('BufferingStarted', 'Bubble');
  static readonly bufferingEndedEvent = new RoutedEvent('BufferingEnded', 'Bubble');

  declare source: string | null;
  declare stretch: Stretch;
  declare stretchDirection: StretchDirection;
  /** From 0 to 1. */
  declare volume: number;
  declare isMuted: boolean;
  /** What it does as it is shown. Unlike WPF's, it takes `play` and the like whatever this is. */
  declare loadedBehavior: MediaState;
  declare unloadedBehavior: MediaState;

  /** Fires as the player gets on, which makes the position and the duration bindable. */
  readonly #progress = new Notifier();
  readonly #player = this.#createPlayer();
  #state: MediaState = 'Close';
  #behavior: MediaState = 'Close';
  #url: string | null = null;
  #speedRatio = 1;

  get position(): TimeSpan {
    this.#progress.track();
    return TimeSpan.fromSeconds(this.#player?.currentTime ?? 0);
  }

  set position({ totalSeconds }: TimeSpan) {
    if (this.#player) this.#player.currentTime = totalSeconds;
  }

  get speedRatio(): number {
    return this.#speedRatio;
  }

  set speedRatio(ratio: number) {
    this.#speedRatio = ratio;
    this[$follow]();
  }

  /** Null until the file is open, and for a live stream. */
  get naturalDuration(): TimeSpan | null {
    this.#progress.track();
    const seconds = this.#player?.duration ?? NaN;
    return Number.isFinite(seconds) ? TimeSpan.fromSeconds(seconds) : null;
  }

  get naturalVideoWidth(): number {
    return this.#player?.videoWidth ?? 0;
  }

  get naturalVideoHeight(): number {
    return this.#player?.videoHeight ?? 0;
  }

  get hasVideo(): boolean {
    return this.naturalVideoWidth > 0;
  }

  play(): void {
    this.#enter('Play');
  }

  pause(): void {
    this.#enter('Pause');
  }

  /** Pauses, and goes back to the start. */
  stop(): void {
    this.#enter('Stop');
  }

  /** Lets go of the file. */
  close(): void {
    this.#enter('Close');
  }

  protected override measureOverride(availableSize: Size): Size {
    return stretchedSize(
      availableSize,
      new Size(this.naturalVideoWidth, this.naturalVideoHeight),
      this.stretch,
      this.stretchDirection,
    );
  }

  protected override arrangeOverride(finalSize: Size): Size {
    return this.measureOverride(finalSize);
  }

  /** @internal */
  [$follow](): void {
    const behavior = this[$viewHost] ? this.loadedBehavior : this.unloadedBehavior;
    const isNew = behavior !== this.#behavior && behavior !== 'Manual';
    this.#behavior = behavior;
    if (isNew || this.#url !== this.#wantedUrl) this.#enter(isNew ? behavior : this.#state);
    if (this.#player)
      Object.assign(this.#player, {
        volume: clamp(this.volume, 0, 1),
        muted: this.isMuted,
        playbackRate: this.#speedRatio,
      });
  }

  #fail(error: Error): void {
    const args = new ExceptionRoutedEventArgs(MediaElement.mediaFailedEvent, error);
    if (!this[$hasHandlerFor](args.routedEvent)) warn(error.message);
    this.raiseEvent(args);
  }

  /** @internal */
  protected override get [$node](): object | undefined {
    return this.#player;
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this[$follow]();
  }

  #createPlayer(): Player | undefined {
    const player = controlsPlatform()?.createPlayer?.();
    const on = (type: string, action: () => void): void => player?.addEventListener(type, action);
    const raise = (event: RoutedEvent): void => this.raiseEvent(new RoutedEventArgs(event));
    let isBuffering = false;

    for (const type of ['timeupdate', 'durationchange']) on(type, () => this.#progress.notify());
    for (const type of ['resize', 'emptied', 'loadedmetadata']) on(type, () => this.invalidateMeasure());
    on('loadedmetadata', () => raise(MediaElement.mediaOpenedEvent));
    on('ended', () => raise(MediaElement.mediaEndedEvent));
    on('error', () =>
      this.#fail(new Error(`'${this.source}' is missing, or is in a format that this browser cannot play.`)),
    );
    on('waiting', () => {
      if (!isBuffering) raise(MediaElement.bufferingStartedEvent);
      isBuffering = true;
    });
    on('canplay', () => {
      if (isBuffering) raise(MediaElement.bufferingEndedEvent);
      isBuffering = false;
    });
    return player;
  }

  get #wantedUrl(): string | null {
    return this.#state === 'Close' || !this.source ? null : resolveProjectUri(this.source);
  }

  #enter(state: MediaState): void {
    this.#state = state;
    const player = this.#player;
    if (this.#url !== this.#wantedUrl) player?.open((this.#url = this.#wantedUrl));
    if (!player || !this.#url) return;
    Object.assign(player, { muted: this.isMuted, playbackRate: this.#speedRatio });
    if (state === 'Stop') player.currentTime = 0;
    if (state !== 'Play') return player.pause();
    player.play().catch((error: Error) => error.name === 'NotAllowedError' && this.#fail(error));
  }
}
