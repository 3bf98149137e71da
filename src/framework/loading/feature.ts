/**
 * Behaviour that an application gets without naming a class, as it gets tool tips by setting a property. The module
 * that exports it installs it on loading. A production build keeps that module only if the application's XAML or code
 * has one of the words, in any letter case, so that nobody downloads what they do not use.
 */
export class Feature {
  constructor(
    readonly words: readonly string[],
    install?: () => void,
  ) {
    install?.();
  }

  /** The build adds a call of this to each module that has one of the words. */
  keep(): void {}
}
