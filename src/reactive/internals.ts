// The keys of members that only Xamlet uses. They are symbols, so that an application's subclass can have any name.
export const $rawItems: unique symbol = Symbol('rawItems');
