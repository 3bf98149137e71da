/** The members of an object of JSON data. */
export type Fields = Record<string, unknown>;

/** The names that lead from a record to one of its parts. */
export type Path = readonly string[];

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A member that the object itself has, even one named `__proto__` or `toString`. */
export function fieldOf(holder: unknown, name: string): unknown {
  return isFields(holder) && Object.hasOwn(holder, name) ? holder[name] : undefined;
}

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce(fieldOf, data);
}

export function namesIn(...objects: Fields[]): string[] {
  return [...new Set(objects.flatMap((fields) => Object.keys(fields)))];
}

/** A deep copy. Throws for what JSON would not give back as it is, such as a Date or NaN. */
export function copyData<T>(value: T, name: string): T {
  const isObject = typeof value === 'object' && value !== null;
  if (Array.isArray(value)) return Array.from(value, (item, at) => copyData(item ?? null, `${name}[${at}]`)) as T;
  if (isObject && [Object.prototype, null].includes(Object.getPrototypeOf(value))) {
    const present = Object.entries(value).filter(([, field]) => field !== undefined);
    return Object.fromEntries(present.map(([key, field]) => [key, copyData(field, `${name}.${key}`)])) as T;
  }
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  const what = typeof value === 'number' ? value : `a ${isObject ? value.constructor?.name : typeof value}`;
  throw new TypeError(
    `${name} cannot be ${what}. A record holds text, numbers, booleans, null, arrays and plain objects.`,
  );
}

export function sameData(one: unknown, other: unknown): boolean {
  if (Array.isArray(one) && Array.isArray(other))
    return (
      one.length === other.length && Array.from(one).every((item, at) => sameData(item ?? null, other[at] ?? null))
    );
  if (!isFields(one) || !isFields(other)) return one === other;
  return namesIn(one, other).every((name) => sameData(fieldOf(one, name), fieldOf(other, name)));
}
