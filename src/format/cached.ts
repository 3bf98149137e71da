// Formats may be built from data, so the cache starts over rather than grow without end.
const CAPACITY = 500;

/** Wraps `make` so that it runs once for each key. */
export function cached<T>(make: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= CAPACITY) results.clear();
      results.set(key, (result = make(key)));
    }
    return result;
  };
}
