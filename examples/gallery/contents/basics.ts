export const BASICS = [
  {
    folder: 'derived-values',
    title: 'Derived values',
    summary: 'A computed value follows whatever it reads, nested objects included. Nothing notifies by hand.',
  },
  {
    folder: 'converters',
    title: 'Converters',
    summary:
      'Converters with parameters, a MultiBinding, and a converter whose own setting is observable. A binding can also be updated by hand.',
  },
  {
    folder: 'validation',
    title: 'Validation',
    summary:
      'Errors come from rules, from setters that throw, and from the view model, at once or after a look-up. Save waits for all of them.',
  },
  {
    folder: 'reset-form',
    title: 'Reset a form',
    summary:
      'One call puts a form back to what its XAML declared, bindings included. Another does the same for a view model.',
  },
  {
    folder: 'dependency-property',
    title: 'Declare a dependency property',
    summary:
      'One line each, with a default, a callback, coercion, validation or inheritance. The callback runs wherever the value comes from.',
  },
  {
    folder: 'attached-property',
    title: "Attach data to someone else's control",
    summary: 'A typed attached property marks the tabs that ask before they close. Tag works too.',
  },
  {
    folder: 'address-control',
    title: 'Reusable address control',
    summary:
      "Its fields bind to its own property, the host's data context stays intact, and its labels line up with the host's.",
  },
  {
    folder: 'own-property',
    title: "Bind a view's own property",
    summary: 'The root tag of a view can bind a property that its own code-behind declares, which WPF refuses.',
  },
  {
    folder: 'dependent-properties',
    title: 'Properties that depend on each other',
    summary: 'XAML sets all the attributes between beginInit and endInit, so their order does not matter.',
  },
];
