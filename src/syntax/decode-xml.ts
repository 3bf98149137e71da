import { decodeText } from './decode-text.js';
import { SourceText } from './source-text.js';

/**
 * Decodes an XML file by its byte-order mark, else by the encoding that it declares, else as UTF-8.
 * Throws a `XamlError` with the name `file` and the place if the bytes do not fit.
 */
export function decodeXml(bytes: Uint8Array, file: string): string {
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes) ?? 'utf-8';
  let lenient: string;
  try {
    lenient = decodeText(bytes, encoding);
  } catch {
    throw new SourceText(file, '').error(0, `The encoding '${encoding}' is unknown. Save the file as UTF-8.`);
  }
  try {
    return decodeText(bytes, encoding, true);
  } catch {
    const isXml = lenient.trimStart().startsWith('<');
    const declare = isXml ? ', or name its code page, as in <?xml version="1.0" encoding="windows-1252"?>' : '';
    throw new SourceText(file, lenient).error(
      lenient.indexOf('\uFFFD'),
      `This is not valid ${encoding.toUpperCase()}. Save the file as UTF-8${declare}.`,
    );
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  // Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in any XML file.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const name = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that can be read as single bytes is not in UTF-16, whatever it says.
  return name && /^(utf-16|unicode)/i.test(name) ? undefined : name;
}
