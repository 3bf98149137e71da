/** Bytes as text. Throws if the encoding is unknown, or with `fatal` if the bytes do not fit it. */
export function decodeText(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it is asked to stream, Node reads Windows-1252 as Latin-1, which has no euro sign, dashes or curly quotes.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  if (decoder.encoding !== 'euc-kr') return text;
  // Node lacks the syllables that Windows added to the Korean code page, and gives control characters for them.
  const marked = text.replaceAll(/[\u0080-\u009F]/g, '\uFFFD');
  if (fatal && marked !== text) throw new TypeError('The text has characters that this runtime cannot decode.');
  return marked;
}
