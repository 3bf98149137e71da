import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Size, TextRange } from 'xamlet';
import { $box } from '#layers/controls';
import { temporaryFolder } from '../support/temporary-folder.js';
import { parse } from '../support/xaml.js';

/** A document with one column and no padding, in which each line is 20 high. */
export function flow(content, attributes = '') {
  const column = attributes.includes('ColumnWidth') ? '' : 'ColumnWidth="9999"';
  return parse(`<FlowDocument FontFamily="Arial" FontSize="12" LineHeight="20" PagePadding="0" ${column} ${attributes}>
    ${content}</FlowDocument>`);
}

/** A paragraph with a line for each word. */
export function lines(words, attributes = '') {
  return `<Paragraph Margin="0" ${attributes}>${words.split(' ').join('<LineBreak/>')}</Paragraph>`;
}

export function boxesOf(document, width, height) {
  const paginator = document.documentPaginator;
  paginator.pageSize = new Size(width, height);
  return Array.from({ length: paginator.pageCount }, (_, index) => [...paginator.getPage(index)[$box].walk()]);
}

/** The words of each page. */
export function pagesOf(document, width, height) {
  return boxesOf(document, width, height).map((boxes) =>
    boxes.flatMap(({ fragments }) => fragments.flatMap(({ text }) => text.trim() || [])).join(' '),
  );
}

export const textOf = (document) => new TextRange(document.contentStart, document.contentEnd).text;

export function run(program, ...args) {
  return execFileSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
}

export function saved(name, bytes) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, bytes);
  return path;
}

const wordsByPage = (text) =>
  text
    .split('\f')
    .slice(0, -1)
    .map((page) => page.trim().split(/\s+/).join(' '));

/** The text of each page of a file, as each reader has it. */
export const READERS = {
  pdftotext: (path) => wordsByPage(run('pdftotext', '-raw', path, '-')),
  mutool: (path) => wordsByPage(run('mutool', 'draw', '-q', '-F', 'text', '-o', '-', path)),
  libgxps(path) {
    run('xpstopdf', path, `${path}.pdf`);
    return READERS.pdftotext(`${path}.pdf`);
  },
};
