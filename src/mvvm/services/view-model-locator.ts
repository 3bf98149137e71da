import type { Container, ServiceKey } from './container.js';

/** An object with a member for each view model. */
export type ViewModelLocator<Keys> = {
  readonly [Name in keyof Keys]: Keys[Name] extends ServiceKey<infer ViewModel> ? ViewModel : never;
};

/** The base class of a locator, which XAML declares as a resource. Reading a member asks the container for it. */
export function viewModelLocator<Keys extends Record<string, ServiceKey<unknown>>>(
  container: Container,
  keys: Keys,
): new () => ViewModelLocator<Keys> {
  class Locator {}
  for (const [name, key] of Object.entries(keys))
    Object.defineProperty(Locator.prototype, name, { get: () => container.get(key) });
  return Locator as new () => ViewModelLocator<Keys>;
}
