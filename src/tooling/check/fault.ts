import { MissingError, type Need } from '../../markup/index.js';
import type { SourceText, XamlError } from '../../syntax/index.js';

/** Something that is wrong with a stretch of a file. */
export interface Fault {
  readonly start: number;
  readonly length: number;
  readonly message: string;
  readonly isWarning?: boolean;
  /** Set when the XAML is right, and Xamlet or the project lacks something. A preview runs without it. */
  readonly need?: Need | undefined;
}

export function faultOf(source: SourceText, error: XamlError): Fault {
  const isHere = error.location.file === source.file;
  const start = isHere ? source.offsetOf(error.location) : 0;
  return {
    start,
    length: /^[\p{L}\p{N}_.:]*/u.exec(source.text.slice(start, start + 200))![0].length,
    message: isHere ? error.reason : error.message,
    need: error instanceof MissingError ? error.need : undefined,
  };
}
