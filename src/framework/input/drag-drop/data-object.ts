import type { Class } from '../../../properties/index.js';
import type { Subscription } from '../../../reactive/index.js';
import type { LogicalElement } from '../../elements/logical-element.js';
import { type EventHandler, RoutedEvent, RoutedEventArgs } from '../../events/routed-event.js';

/** The usual formats. `fileDrop` holds an array of the browser's File objects, where WPF's holds paths. */
export const DataFormats = {
  text: 'Text',
  unicodeText: 'Text',
  stringFormat: 'Text',
  html: 'HTML Format',
  fileDrop: 'FileDrop',
} as const;

/** A format is a name, or the class of the data. */
export type DataFormat = string | Class;

export class DataObjectPastingEventArgs extends RoutedEventArgs {
  /** What is pasted. A handler may put other text in its place. */
  dataObject: DataObject;
  #isCancelled = false;

  constructor(
    readonly sourceDataObject: DataObject,
    readonly isDragDrop: boolean,
  ) {
    super(DataObject.pastingEvent);
    this.dataObject = sourceDataObject;
  }

  get commandCancelled(): boolean {
    return this.#isCancelled;
  }

  cancelCommand(): void {
    this.#isCancelled = true;
  }
}

/** What is being dragged or pasted, in one format or in several. */
export class DataObject {
  /** Raised on a text box before text is pasted or dropped into it. */
  static readonly pastingEvent = new RoutedEvent<DataObjectPastingEventArgs>('Pasting', 'Bubble');
  readonly #data = new Map<DataFormat, unknown>();

  constructor(data?: unknown);
  constructor(format: DataFormat, data: unknown);
  constructor(...given: [unknown?] | [DataFormat, unknown]) {
    if (given.length === 2) this.setData(...given);
    else if (given[0] != null)
      this.setData(typeof given[0] === 'string' ? DataFormats.text : given[0].constructor, given[0]);
  }

  static addPastingHandler<Target extends LogicalElement>(
    element: Target,
    handler: EventHandler<DataObjectPastingEventArgs, Target>,
  ): Subscription {
    return element.addHandler(DataObject.pastingEvent, handler);
  }

  static removePastingHandler<Target extends LogicalElement>(
    element: Target,
    handler: EventHandler<DataObjectPastingEventArgs, Target>,
  ): void {
    element.removeHandler(DataObject.pastingEvent, handler);
  }

  setData(format: DataFormat, data: unknown): void {
    this.#data.set(format, data);
  }

  /** Null if it is not there. A class also finds an instance of a subclass. */
  getData<T>(format: Class<T>): T | null;
  getData<T = unknown>(format: string): T | null;
  getData(format: DataFormat): unknown {
    const isOfClass = (data: unknown): boolean => typeof format === 'function' && Object(data) instanceof format;
    return this.#data.get(format) ?? [...this.#data.values()].find(isOfClass) ?? null;
  }

  getDataPresent(format: DataFormat): boolean {
    return this.getData(format as string) !== null;
  }

  getFormats(): DataFormat[] {
    return [...this.#data.keys()];
  }
}
