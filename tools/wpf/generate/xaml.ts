const NAMESPACES = {
  xmlns: 'http://schemas.microsoft.com/winfx/2006/xaml/presentation',
  'xmlns:x': 'http://schemas.microsoft.com/winfx/2006/xaml',
  'xmlns:sys': 'clr-namespace:System;assembly=mscorlib',
  'xmlns:scm': 'clr-namespace:System.ComponentModel;assembly=WindowsBase',
};

export type Value = string | number | undefined;
export type Attributes = Record<string, Value>;

export interface Element {
  type: string;
  attributes: Attributes;
  children: (Element | string)[];
}

/** What may stand inside an element: elements, text, nothing, or lists of these to any depth. */
export type Content = Element | string | false | undefined | readonly Content[];

/** An element. Undefined attributes, and children that are undefined or false, are left out. */
export function el(type: string, attributes: Attributes = {}, ...children: Content[]): Element {
  return { type, attributes, children: flatten(children) };
}

/** A property element, or nothing when it would be empty. */
export function member(name: string, ...children: Content[]): Element | false {
  const element = el(name, {}, children);
  return element.children.length > 0 && element;
}

/** An element and all the elements in it, in document order. */
export function descendants(node: Element | string): Element[] {
  return typeof node === 'string' ? [] : [node, ...node.children.flatMap(descendants)];
}

/** The name of an element that has one. */
export function nameOf({ type, attributes }: Element): string {
  if (attributes.Name === undefined) throw new Error(`This ${type} has no Name.`);
  return String(attributes.Name);
}

/** The XAML text of a view, with the namespaces that it uses. */
export function serialize(root: Element): string {
  const body = write(root, '');
  const used = Object.entries(NAMESPACES).filter(([name]) => name === 'xmlns' || body.includes(`${name.slice(6)}:`));
  return `${write({ ...root, attributes: { ...Object.fromEntries(used), ...root.attributes } }, '')}\n`;
}

function flatten(content: Content): (Element | string)[] {
  if (!content) return [];
  return typeof content === 'string' || 'type' in content ? [content] : content.flatMap(flatten);
}

function escape(text: Value): string {
  return String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

function write(node: Element | string, indent: string): string {
  if (typeof node === 'string') return escape(node);
  const { type, children } = node;
  const attributes = Object.entries(node.attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escape(value).replaceAll('\n', '&#10;')}"`);
  const tag = type + attributes.join('');
  if (children.length === 0) return `<${tag}/>`;
  // White space beside text has meaning, so mixed content is written as it is.
  if (children.some((child) => typeof child === 'string')) {
    return `<${tag}>${children.map((child) => write(child, indent)).join('')}</${type}>`;
  }
  const inner = `${indent}  `;
  return `<${tag}>${children.map((child) => `\n${inner}${write(child, inner)}`).join('')}\n${indent}</${type}>`;
}
