import { dependencyProperty, Label } from 'xamlet';

const PART = { changed: (excerpt: Excerpt): void => excerpt.update() };

/** Shows part of a text, and refuses a range that does not fit it. */
export class Excerpt extends Label {
  static readonly sourceProperty = dependencyProperty(this, 'Source', String, PART);
  static readonly startProperty = dependencyProperty(this, 'Start', Number, PART);
  static readonly lengthProperty = dependencyProperty(this, 'Length', Number, PART);

  declare source: string;
  declare start: number;
  declare length: number;

  override endInit(): void {
    super.endInit();
    this.update();
  }

  update(): void {
    if (this.isInitializing) return;
    const { source, start, length } = this;
    if (start + length > source.length) throw new RangeError('The range is past the end of the text.');
    this.content = source.slice(start, start + length);
  }
}
