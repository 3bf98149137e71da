// The keys of members that only Xamlet uses, so that a subclass can have any name. See tools/compile-source.ts.
export const $control: unique symbol = Symbol('control');
export const $drive: unique symbol = Symbol('drive');
export const $goTo: unique symbol = Symbol('goTo');
export const $heightAt: unique symbol = Symbol('heightAt');
export const $kind: unique symbol = Symbol('kind');
export const $naturalDuration: unique symbol = Symbol('naturalDuration');
export const $parameterFor: unique symbol = Symbol('parameterFor');
export const $partAt: unique symbol = Symbol('partAt');
export const $prepare: unique symbol = Symbol('prepare');
export const $run: unique symbol = Symbol('run');
export const $valueAt: unique symbol = Symbol('valueAt');
export const $visualStates: unique symbol = Symbol('visualStates');
