// The keys of members that only Xamlet uses. They are symbols, so that an application's subclass can have any name.
export const $addCheck: unique symbol = Symbol('addCheck');
export const $end: unique symbol = Symbol('end');
export const $createStandard: unique symbol = Symbol('createStandard');
