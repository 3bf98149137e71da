// A proxy that compresses an answer also changes its ETag, and passes If-Match on as it is. nginx turns "7" into W/"7",
// Apache into "7-gzip", Jetty into "7--gzip" and Caddy into "7-zstd". The server knows only "7".

const WEAK = /^W\//;
const ENCODINGS = /(?:(?:--?|[+;:._])(?:gzip|gz|br|brotli|zstd|deflate))+(?="?$)/i;
const LAST_SUFFIX = /[-+;:._]+[a-z][a-z\d]*(?="?$)/i;

/** The tag as the server most likely sent it. */
export function versionOf(tag: string): string {
  return tag.replace(WEAK, '').replace(ENCODINGS, '');
}

/** What else the server may have sent: what looks like a proxy's mark may be its own, or the suffix an unknown one. */
export function otherSpellings(tag: string): string[] {
  const strong = tag.replace(WEAK, '');
  return [...new Set([strong, tag, strong.replace(LAST_SUFFIX, '')])];
}
