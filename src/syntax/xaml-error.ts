/** A place in a XAML file. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export function formatLocation({ file, line, column }: SourceLocation): string {
  return `${file}:${line}:${column}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A fault in XAML. Its message reads `Main.xaml:12:9 Button has no property 'Contnet'. Did you mean 'Content'?` */
export class XamlError extends Error {
  override name = 'XamlError';

  constructor(
    readonly location: SourceLocation,
    /** The message without the location. */
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    super(`${formatLocation(location)} ${reason}`, options);
  }
}

/** Gives an error a location, unless it has one. */
export function locateError(error: unknown, location: SourceLocation): XamlError {
  return error instanceof XamlError ? error : new XamlError(location, messageOf(error), { cause: error });
}
