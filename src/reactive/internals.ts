// The keys of members that only Xamlet uses, so that a subclass can have any name. See tools/compile-source.ts.
export const $rawItems: unique symbol = Symbol('rawItems');
