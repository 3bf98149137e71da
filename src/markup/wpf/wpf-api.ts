import { WPF_TYPES } from './wpf-types.js';

// WPF's own names tell a feature that Xamlet lacks from a spelling mistake.

export function isWpfType(name: string): boolean {
  return Object.hasOwn(WPF_TYPES, name);
}

export function wpfTypeNames(): string[] {
  return Object.keys(WPF_TYPES);
}

/** A type and its base types. */
export function wpfAncestry(name: string): string[] {
  return isWpfType(name) ? [name, ...wpfAncestry(WPF_TYPES[name]!.split(' ', 1)[0]!)] : [];
}

/** The properties, events and static members of a type, inherited ones included. */
export function wpfMembers(name: string): string[] {
  return wpfAncestry(name).flatMap((type) => WPF_TYPES[type]!.split(' ').slice(1));
}
