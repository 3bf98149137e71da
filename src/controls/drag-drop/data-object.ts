import type { Class } from '../../properties/index.js';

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

/** What is being dragged, in one format or in several. */
export class DataObject {
  readonly #data = new Map<DataFormat, unknown>();

  constructor(data?: unknown);
  constructor(format: DataFormat, data: unknown);
  constructor(...given: [unknown?] | [DataFormat, unknown]) {
    if (given.length === 2) this.setData(...given);
    else if (given[0] != null)
      this.setData(typeof given[0] === 'string' ? DataFormats.text : given[0].constructor, given[0]);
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
