import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import {
  addFont,
  type DocumentProgress,
  fillDocument,
  FixedDocument,
  FlowDocument,
  parsePageSize,
  toPdf,
  toXps,
} from '../../documents/index.js';
import { Dispatcher, onProblem, UIElement } from '../../framework/index.js';
import { XamlReader } from '../../markup/index.js';
import { projectPath } from '../../media/index.js';
import { diskFolder, useNode } from '../../node/index.js';
import { describeValue } from '../../properties/index.js';
import { decodeXml, messageOf, SourceText, XamlError } from '../../syntax/index.js';
import { readValues } from './json-values.js';
import { UsageError } from './usage-error.js';

export interface PrintJob {
  readonly template: string;
  readonly out: string;
  readonly data: string | undefined;
  readonly pageSize: string | undefined;
  readonly fonts: readonly string[];
}

/** A fault in one of the job's files. */
class JobError extends Error {}

const WRITERS = { '.pdf': toPdf, '.xps': toXps };

/** A job that takes longer than this many milliseconds says how far it has got, and as often again. */
const PROGRESS_INTERVAL = 1000;

function read(path: string): Buffer {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry || entry.isDirectory())
    throw new JobError(`${path} ${entry ? 'is a folder, and not a file' : 'does not exist'}.`);
  return readFileSync(path);
}

function readData(file: string): unknown {
  return readValues(new SourceText(file, decodeXml(read(file), file)));
}

function readTemplate(file: string): FlowDocument | FixedDocument | UIElement {
  const readFile = (uri: string): string | undefined => {
    const path = join(dirname(file), projectPath(uri) ?? '');
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? decodeXml(readFileSync(path), path) : undefined;
  };
  const root = XamlReader.parse(read(file), { file, readFile });
  if (root instanceof FlowDocument || root instanceof FixedDocument || root instanceof UIElement) return root;
  throw new JobError(
    `${file}: a template is a FlowDocument, a FixedDocument or an element, and this is ${describeValue(root)}.`,
  );
}

function progressReporter(): (progress: DocumentProgress) => void {
  let last = Date.now();
  return (progress) => {
    if (Date.now() - last < PROGRESS_INTERVAL) return;
    last = Date.now();
    console.error(
      progress.stage === 'layout'
        ? `Laying out page ${progress.page}`
        : `Writing page ${progress.page} of ${progress.pageCount}`,
    );
  };
}

function checkArguments({ out, pageSize }: PrintJob): void {
  if (!Object.hasOwn(WRITERS, extname(out).toLowerCase()))
    throw new UsageError('--out takes a file whose name ends in .pdf or .xps.');
  if (!statSync(dirname(out), { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`The folder ${dirname(out)} does not exist.`);
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`${out} is a folder. Name the file to write.`);
  try {
    if (pageSize !== undefined) parsePageSize(pageSize);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

async function print({ template, data, out, pageSize, fonts }: PrintJob, failed: AbortSignal): Promise<void> {
  const target = diskFolder(dirname(out)).file(basename(out));
  useNode({ folder: dirname(resolve(template)) });
  for (const font of fonts) {
    await addFont(read(font)).catch((error: unknown) => {
      throw new JobError(`${font}: ${messageOf(error)}`);
    });
  }
  const values = data === undefined ? undefined : readData(data);
  const document = readTemplate(template);
  if (values !== undefined) fillDocument(document, values);
  if (pageSize !== undefined && document instanceof FlowDocument) document.pageWidth = document.pageHeight = NaN;

  const report = progressReporter();
  let pages = 0;
  const bytes = await WRITERS[extname(out).toLowerCase() as keyof typeof WRITERS](document, {
    pageSize,
    title: basename(out, extname(out)),
    signal: failed,
    onProgress(progress) {
      pages = progress.page;
      report(progress);
    },
  });
  Dispatcher.current.flush();
  failed.throwIfAborted();
  await target.write(bytes);
  console.log(`Wrote ${pages} ${pages === 1 ? 'page' : 'pages'} to ${out}.`);
}

/** Fills a template and writes it as a PDF or XPS file. Returns the exit code. */
export async function printCommand(job: PrintJob): Promise<number> {
  checkArguments(job);
  const failure = new AbortController();
  const warned = new Set<string>();
  const listening = onProblem(({ severity, message, cause }) => {
    if (severity === 'error') failure.abort(cause);
    else if (!warned.has(message)) console.error(`Warning: ${message}`);
    warned.add(message);
  });
  try {
    await print(job, failure.signal);
    return 0;
  } catch (error) {
    const isLocated = error instanceof XamlError || error instanceof JobError || 'syscall' in Object(error);
    console.error(`${isLocated ? '' : `${job.template}: `}${messageOf(error)}\nNothing was written.`);
    return 1;
  } finally {
    listening.dispose();
  }
}
