import { Color, fromLinear } from '../../media/index.js';
import { Feature } from '../loading/feature.js';

const CHANNELS = { ScA: 'a', ScR: 'r', ScG: 'g', ScB: 'b' } as const;

/** Lets XAML give a colour as `<Color ScA="1" ScR="0.5"/>`. A channel is kept as a byte, and so between 0 and 1. */
export const linearColors = new Feature(['"sc[ARGB]"'], () => {
  for (const [name, channel] of Object.entries(CHANNELS)) {
    Object.assign(Color.xaml.members!, { [name]: Number });
    Object.defineProperty(Color.prototype, `sc${name.at(-1)}`, {
      set(this: Record<string, number>, value: number) {
        this[channel] = fromLinear([value, value, value, value])[channel];
      },
    });
  }
});
