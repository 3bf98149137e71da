/** The page of an application that has no index.html. `icon` holds the attributes of its icon's link. */
export function pageHtml(script: string, icon: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" ${icon}>
    <title>Xamlet</title>
  </head>
  <body><script type="module" src="${script}"></script></body>
</html>
`;
}
