import {
  $drive,
  $naturalDuration,
  type Clock,
  type Output,
  type Playback,
  Timeline,
} from '../../../animation/index.js';
import { TimeSpan } from '../../../format/index.js';
import { uriType } from '../../../media/index.js';
import { type DependencyObject, dependencyProperty, typeNameOf } from '../../../properties/index.js';
import { MediaElement } from './media-element.js';

/** How far a player may be from its clock before it is moved. Each move is heard as a click. */
const DRIFT_MILLISECONDS = 300;

/** Plays a file in the MediaElement that it is aimed at, so that a storyboard's actions pause, seek and stop it. */
export class MediaTimeline extends Timeline {
  static readonly sourceProperty = dependencyProperty(this, 'Source', uriType);

  declare source: string | null;

  /** @internal The length of the file is not known when it is begun, so the player itself ends or repeats. */
  override get [$naturalDuration](): number {
    return Infinity;
  }

  /** @internal */
  override [$drive](media: DependencyObject, clock: Clock, playback: Playback): Output {
    if (!(media instanceof MediaElement))
      throw new Error(`A MediaTimeline must be aimed at a MediaElement, and not at a ${typeNameOf(media)}.`);
    media.setCurrentValue(MediaElement.sourceProperty, this.source);
    let isPlaying: boolean | undefined;
    return {
      isAttached: true,
      detach: () => media.stop(),
      refresh: () => {
        const time = clock.currentTime?.totalMilliseconds ?? 0;
        const length = media.naturalDuration?.totalMilliseconds || Infinity;
        const isOver = this.repeatBehavior !== 'Forever' && time >= length;
        const position = isOver ? length : time % length;
        if (Math.abs(media.position.totalMilliseconds - position) > DRIFT_MILLISECONDS)
          media.position = new TimeSpan(position);
        const plays = clock.currentState === 'Active' && !playback.isPaused && !isOver;
        if (plays === isPlaying) return;
        isPlaying = plays;
        if (plays) media.play();
        else media.pause();
      },
    };
  }
}
