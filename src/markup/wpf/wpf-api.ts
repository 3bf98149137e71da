import { cached } from '../../format/index.js';
import { WPF_TYPES } from './wpf-types.js';

const UNLISTED =
  /^(Ribbon([A-Z]\w*)?|KeyTip(Service|Control)|WindowsFormsHost|PageFunction|FreezableCollection|ICommand|I\w+Converter|\w+EventArgs)$/;

// WPF's own names tell a feature that Xamlet lacks from a spelling mistake.

export function isWpfType(name: string): boolean {
  return Object.hasOwn(WPF_TYPES, name);
}

/** Whether WPF's XML namespace has the type although the listing does not: a generic, an event's arguments, a ribbon. */
export function isUnlistedWpfType(name: string): boolean {
  return UNLISTED.test(name);
}

export function wpfTypeNames(): string[] {
  return Object.keys(WPF_TYPES);
}

/** A type and its base types. */
export const wpfAncestry: (name: string) => readonly string[] = cached((name) =>
  isWpfType(name) ? [name, ...wpfAncestry(WPF_TYPES[name]!.split(' ', 1)[0]!)] : [],
);

/** Undefined for a type that is no enum. */
export function wpfEnumMembers(name: string): string[] | undefined {
  return isWpfType(name) && WPF_TYPES[name]!.startsWith('Enum ') ? WPF_TYPES[name]!.split(' ').slice(1) : undefined;
}

/** The properties, events and static members of a type, inherited ones included. */
export function wpfMembers(name: string): string[] {
  return wpfAncestry(name).flatMap((type) => WPF_TYPES[type]!.split(' ').slice(1));
}
