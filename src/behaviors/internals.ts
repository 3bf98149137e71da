// The keys of members that only Xamlet uses. They are symbols, so that an application's subclass can have any name.
export const $catchUp: unique symbol = Symbol('catchUp');
export const $conditions: unique symbol = Symbol('conditions');
export const $detach: unique symbol = Symbol('detach');
export const $lists: unique symbol = Symbol('lists');
export const $ownerElement: unique symbol = Symbol('ownerElement');
export const $setShown: unique symbol = Symbol('setShown');
export const $warn: unique symbol = Symbol('warn');
