// Writes the report once, in a process of its own, and prints what that took. Its argument is the number of pages.
import { readFileSync } from 'node:fs';
import { fillDocument, type FlowDocument, XamlReader } from 'xamlet';
import { toPdf } from 'xamlet/documents';
import { accountsFor } from './accounts.js';

const accounts = accountsFor(Number(process.argv[2]));
const template = readFileSync(new URL('Report.xaml', import.meta.url));
const before = process.memoryUsage.rss();
const start = performance.now();

let pages = 0;
const document = fillDocument(XamlReader.parse<FlowDocument>(template), { accounts });
await toPdf(document, { onProgress: ({ page }) => (pages = page) });

const milliseconds = performance.now() - start;
const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 1e6;
console.log(JSON.stringify({ pages, milliseconds, megabytes }));
