// The keys of members that only Xamlet uses, so that a subclass can have any name. See tools/compile-source.ts.
export const $catchUp: unique symbol = Symbol('catchUp');
export const $conditions: unique symbol = Symbol('conditions');
export const $detach: unique symbol = Symbol('detach');
export const $lists: unique symbol = Symbol('lists');
export const $ownerElement: unique symbol = Symbol('ownerElement');
export const $setShown: unique symbol = Symbol('setShown');
export const $warn: unique symbol = Symbol('warn');
