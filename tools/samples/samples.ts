/** A fenced block of a page, as a file that can be checked. */
export interface Sample {
  readonly file: string;
  readonly text: string;
  /** The line of the page at which the block's code starts. */
  readonly line: number;
  /** How many lines of `text` come before that code. */
  readonly offset: number;
  /** A fragment may name the reader's own types, handlers, files and resources. */
  readonly isFragment: boolean;
}

const BLOCK = /(?:<!-- sample\b((?:(?!-->).)*)-->\s*)?^```(ts|tsx|xml|xaml)\n(.*?)^```$/gms;

const NAMESPACES = Object.entries({
  xmlns: 'http://schemas.microsoft.com/winfx/2006/xaml/presentation',
  'xmlns:x': 'http://schemas.microsoft.com/winfx/2006/xaml',
  'xmlns:d': 'http://schemas.microsoft.com/expression/blend/2008',
  'xmlns:b': 'http://schemas.microsoft.com/xaml/behaviors',
  'xmlns:xl': 'urn:xamlet',
  'xmlns:sys': 'clr-namespace:System;assembly=mscorlib',
  'xmlns:scm': 'clr-namespace:System.ComponentModel;assembly=WindowsBase',
  'xmlns:local': 'clr-namespace:Samples',
  'xmlns:vm': 'clr-namespace:Samples.ViewModels',
})
  .map(([prefix, uri]) => ` ${prefix}="${uri}"`)
  .join('');

/** What goes before and after a block: its `sample` comment, split at the ellipsis. */
function surroundings(given: string): [before: string, after: string] {
  const [before = '', after = ''] = given.split('…');
  return [`${before}\n`, after];
}

function xamlOf(code: string, given: string): [before: string, rest: string] {
  if (code.includes(' xmlns="http')) return ['', code];
  const whole = code.replaceAll(/ *… */g, '');
  const declared = (text: string): string => text.replace(/<[\w:]+/, `$&${NAMESPACES}`);
  if (!given && /^<(Application|\w*Window|UserControl|Page|\w+Document|ResourceDictionary)\s/.test(code))
    return ['', declared(whole)];
  const [before, after] = surroundings(given || '<StackPanel>…</StackPanel>');
  return [
    declared(before),
    (given ? whole : whole.replaceAll(/^(<\/?)\w+\.Resources>/gm, '$1StackPanel.Resources>')) + after,
  ];
}

function codeOf(code: string, given: string, exports: ReadonlyMap<string, string>): [before: string, rest: string] {
  const [before, after] = surroundings(given);
  const all = before + code + after;
  const isDeclared = (name: string): boolean =>
    new RegExp(`\\b(class|interface|enum|const|let|function|import) ${name}\\b|import {[^}]*\\b${name}\\b`).test(all);
  const names = code.includes("from 'xamlet") ? [] : [...new Set(all.match(/\w+/g))];
  const imports = names
    .filter((name) => exports.has(name) && !isDeclared(name))
    .map((name) => `import { ${name} } from '${exports.get(name)}';`);
  return [imports.join(' ') + before, `${code}${after}\nexport {};\n`];
}

/** The samples of a page. `exports` gives the module of each name that a fragment need not import. */
export function samplesOf(page: string, exports: ReadonlyMap<string, string>): Sample[] {
  const taken = new Set<string>();
  return [...page.matchAll(BLOCK)].map(({ 0: block, 1: given = '', 2: language, 3: code = '', index }) => {
    const line = page.slice(0, index + block.length - code.length - 3).split('\n').length;
    const isXaml = !language!.startsWith('ts');
    const [before, rest] = isXaml ? xamlOf(code, given.trim()) : codeOf(code, given.trim(), exports);
    const name = isXaml
      ? /x:Class="[\w.]*?(\w+)"/.exec(code)?.[1]?.concat('.xaml')
      : /^\/\/ ([\w./-]+\.tsx?)\n/.exec(code)?.[1];
    const file = name && !taken.has(name) ? name : `line${line}.${isXaml ? 'xaml' : language}`;
    taken.add(file);
    return { file, text: before + rest, line, offset: before.split('\n').length - 1, isFragment: rest !== code };
  });
}
