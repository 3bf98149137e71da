const RATE = 8000;

/** The address of a WAV file with a quarter of a second of A. */
export function tone(): string {
  const samples = Uint8Array.from(
    { length: RATE / 4 },
    (_, index) => 128 + 40 * Math.sin((2 * Math.PI * 440 * index) / RATE),
  );
  const words = (...numbers: number[]): Uint32Array<ArrayBuffer> => Uint32Array.from(numbers);
  const format = words(16, 0x10001, RATE, RATE, 0x80001);
  const parts = ['RIFF', words(36 + samples.length), 'WAVEfmt ', format, 'data', words(samples.length), samples];
  return URL.createObjectURL(new Blob(parts, { type: 'audio/wav' }));
}
