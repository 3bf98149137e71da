export enum Status {
  Open = 'Open',
  Closed = 'Closed',
  Late = 'Late',
}

export enum Priority {
  Low = 10,
  High = 20,
}

export type Hours = number | null;

export interface Customer {
  name: string;
}

export class Code {
  constructor(readonly text: string) {}

  static parse(text: string): Code {
    return new Code(text.toUpperCase());
  }
}
