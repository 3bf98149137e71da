import * as animation from '../../animation/index.js';
import * as behaviors from '../../behaviors/index.js';
import * as controls from '../../controls/index.js';
import { $isAddition } from '../../controls/index.js';
import * as documents from '../../documents/index.js';
import * as format from '../../format/index.js';
import * as framework from '../../framework/index.js';
import * as media from '../../media/index.js';
import * as properties from '../../properties/index.js';
import { value } from '../plan.js';
import { isUnlistedWpfType, isWpfType, wpfEnumMembers } from '../wpf/wpf-api.js';
import type { XamlType } from './project.js';

/** All that compiled XAML can import, by name. */
export const stockExports: ReadonlyMap<string, unknown> = new Map(
  [format, properties, media, framework, animation, controls, documents, behaviors].flatMap((layer) =>
    Object.entries(layer),
  ),
);

const stockNames = new Map([...stockExports].reverse().map(([name, exported]) => [exported, name]));

export function stockNameOf(exported: unknown): string | undefined {
  return stockNames.get(exported);
}

/** Names under which WPF knows a type that has another name here. */
const ALIASES: Readonly<Record<string, string>> = {
  Cursor: 'Cursors',
  ModifierKeys: 'modifiersType',
};

/** WPF keeps these in the assembly of each theme, apart from its other types. */
const THEME_TYPES =
  /^(Button|ListBox|Bullet|Scroll|SystemDropShadow)Chrome$|^(ClassicBorderDecorator|DataGridHeaderBorder|ScrollGlyph)$/;

export function typeFor(name: string, loaded: properties.PropertyType): XamlType {
  return { name, plan: value(loaded), loaded, described: typeof loaded === 'function' ? loaded : undefined };
}

/** Additions that are written on the public API alone, and so cannot carry the mark. */
const UNMARKED_ADDITIONS = ['VirtualizingWrapPanel'];

/** The classes that Xamlet adds to WPF's, which say so with the static mark `$isAddition`. */
export function ownTypeNames(): string[] {
  const marked = [...stockExports].flatMap(([name, type]) => (Object.hasOwn(Object(type), $isAddition) ? [name] : []));
  return [...marked, ...UNMARKED_ADDITIONS];
}

export function findOwnType(name: string): XamlType | undefined {
  return ownTypeNames().includes(name) ? findStockType(name, true) : undefined;
}

/** A stock type. Only those that WPF has can be named, so that XAML reaches nothing internal. */
export function findStockType(name: string, includeInternal = false): XamlType | undefined {
  if (!includeInternal && !isWpfType(name) && !isUnlistedWpfType(name) && !THEME_TYPES.test(name)) return undefined;
  const loaded = stockExports.get(ALIASES[name] ?? name);
  return loaded ? typeFor(name, loaded as properties.PropertyType) : enumType(name);
}

/** An enum of WPF's that no export has the name of. Its members are their names, as every stock enum's are. */
function enumType(name: string): XamlType | undefined {
  const names = wpfEnumMembers(name);
  if (!names) return undefined;
  const fields = Object.fromEntries(names.map((member) => [member, value(member)]));
  return { name, plan: { kind: 'record', fields }, loaded: properties.enumeration(...names) };
}
