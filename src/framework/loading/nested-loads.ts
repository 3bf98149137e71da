// A view makes the views that it holds as it loads. These limits stop views that hold themselves, or multiply.
const MAX_DEPTH = 100;
const MAX_LOADS = 20_000;

const loading: string[] = [];
/** The loads that the views inside the outermost have caused. Those that it names itself are bounded by its size. */
let count = 0;

/** Runs the loading of a file, which may be part of the loading of others. */
export function nestedLoad<T>(name: string, load: () => T): T {
  if (loading.length === 0) count = 0;
  if (loading.length >= MAX_DEPTH) {
    const start = loading.lastIndexOf(name);
    throw new Error(
      start < 0
        ? `Files nest more than ${MAX_DEPTH} deep, from ${loading[0]} to ${name}. Nest fewer views.`
        : `A view contains itself: ${[...loading.slice(start), name].join(' → ')}. Put the inner one in a DataTemplate.`,
    );
  }
  if (loading.length >= 2 && ++count > MAX_LOADS) {
    throw new Error(
      `Views multiply: ${loading[0]} brings in more than ${MAX_LOADS.toLocaleString('en-US')} files. ` +
        'Look for views or dictionaries that each use the next several times.',
    );
  }
  loading.push(name);
  try {
    return load();
  } finally {
    loading.pop();
  }
}
