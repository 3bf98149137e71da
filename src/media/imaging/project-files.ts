const urls = new Map<string, string>();

/** The part of a `pack://` or `;component/` URI that names a file, with forward slashes. Undefined for the web. */
export function projectPath(uri: string): string | undefined {
  const path = uri.trim().replaceAll('\\', '/');
  if (/^(?!pack:)[a-z][\w+.-]+:/i.test(path)) return undefined;
  const local = path.replace(/^pack:\/\/[^/]*/i, '').replace(/^\/?[^/]*;component\/*/i, '/');
  return local.replaceAll(/(%[\da-f]{2})+/gi, (escaped) => {
    try {
      return decodeURIComponent(escaped);
    } catch {
      return escaped;
    }
  });
}

/** Tells where the build put the project's files, by their paths from the project's folder. */
export function registerProjectFiles(files: Readonly<Record<string, string>>): void {
  for (const [path, url] of Object.entries(files)) urls.set(path.toLowerCase(), url);
}

/** The address of a URI that is only known at run time, such as a bound image path. */
export function resolveProjectUri(uri: string): string {
  const path = projectPath(uri);
  return path === undefined ? uri : (urls.get(path.replace(/^(\.{0,2}\/)+/, '').toLowerCase()) ?? path);
}
