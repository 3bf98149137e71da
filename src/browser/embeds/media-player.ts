import { $createPlayer, $fail, $progress, MediaElement, type Player } from '../../controls/index.js';
import { type RoutedEvent, RoutedEventArgs } from '../../framework/index.js';
import { PageFeature } from '../page-feature.js';

function createPlayer(owner: MediaElement): Player {
  const video = document.createElement('video');
  video.playsInline = true;
  video.style.cssText = 'width:100%;height:100%;object-fit:fill';
  const on = (type: string, action: () => void): void => video.addEventListener(type, action);
  const raise = (event: RoutedEvent): void => owner.raiseEvent(new RoutedEventArgs(event));
  let isBuffering = false;

  for (const type of ['timeupdate', 'durationchange']) on(type, () => owner[$progress].notify());
  for (const type of ['resize', 'emptied', 'loadedmetadata']) on(type, () => owner.invalidateMeasure());
  on('loadedmetadata', () => raise(MediaElement.mediaOpenedEvent));
  on('ended', () => raise(MediaElement.mediaEndedEvent));
  on('error', () =>
    owner[$fail](new Error(`'${owner.source}' is missing, or is in a format that this browser cannot play.`)),
  );
  on('waiting', () => {
    if (!isBuffering) raise(MediaElement.bufferingStartedEvent);
    isBuffering = true;
  });
  on('canplay', () => {
    if (isBuffering) raise(MediaElement.bufferingEndedEvent);
    isBuffering = false;
  });

  return Object.assign(video, {
    open(url: string | null): void {
      if (url) video.src = url;
      else video.removeAttribute('src');
      video.load();
    },
  });
}

export const mediaPlayers = new PageFeature(
  ['MediaElement', 'SoundPlayerAction'],
  () => (MediaElement[$createPlayer] = createPlayer),
);
