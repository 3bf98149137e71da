import { $invoke, TriggerAction } from '../../../framework/index.js';
import { uriType } from '../../../media/index.js';
import type { XamlDescription } from '../../../properties/index.js';
import { MediaElement } from './media-element.js';

/** Plays a sound from its start, each time that its trigger fires. */
export class SoundPlayerAction extends TriggerAction {
  static readonly xaml: XamlDescription = { members: { Source: uriType } };

  source: string | null = null;

  #player: MediaElement | undefined;

  /** @internal */
  override [$invoke](): void {
    const player = (this.#player ??= Object.assign(new MediaElement(), { volume: 1 }));
    player.source = this.source;
    player.stop();
    player.play();
  }
}
