// The keys of members that only Xamlet uses, so that a subclass can have any name. See tools/compile-source.ts.
export const $addCheck: unique symbol = Symbol('addCheck');
export const $end: unique symbol = Symbol('end');
export const $createStandard: unique symbol = Symbol('createStandard');
