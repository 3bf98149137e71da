// The keys of members that only Xamlet uses, so that a subclass can have any name. See tools/compile-source.ts.
export const $convertFrom: unique symbol = Symbol('convertFrom');
export const $formatted: unique symbol = Symbol('formatted');
export const $fromJson: unique symbol = Symbol('fromJson');
export const $isSameData: unique symbol = Symbol('isSameData');
export const $plainValue: unique symbol = Symbol('plainValue');
export const $units: unique symbol = Symbol('units');
export const $valueKey: unique symbol = Symbol('valueKey');
export const $withTicks: unique symbol = Symbol('withTicks');
/** It is in the registry, so that the code which the Vite plugin adds to a class needs no import. */
export const $memberTypes: unique symbol = Symbol.for('xamlet.types');
