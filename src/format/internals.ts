// The keys of members that only Xamlet uses. They are symbols, so that an application's subclass can have any name.
export const $formatSpan: unique symbol = Symbol('formatSpan');
