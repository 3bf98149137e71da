export const VIEW_MODELS = [
  {
    folder: 'settings-editor',
    title: 'Settings editor',
    summary:
      "One tag shows any object as a tree, with an editor for each type of value. A child view model can hold a reference to one member of its parent's model.",
  },
  {
    folder: 'dependent-choices',
    title: 'Dependent choices',
    summary:
      'Series follows Family, and the voltage follows both. Each value is derived from its options, so the model is never invalid.',
  },
  {
    folder: 'owned-collections',
    title: 'Owned collections',
    summary: 'An item learns its owner when it is added, and forgets it when it is removed.',
  },
  {
    folder: 'shared-editing',
    title: 'Edit while others edit',
    summary:
      "Each desk edits a copy. The other's saves arrive live and are merged in. Change the same field at both desks to see a conflict.",
  },
  {
    folder: 'watch-folder',
    title: 'Watch a folder',
    summary:
      'New PDF files appear in a bound list. A browser without the File System Access API shows the folder as it was when it was chosen.',
  },
  {
    folder: 'services',
    title: 'Wire it up',
    summary:
      'The shop has one safe, and each till has a scope with a drawer of its own. The view gets its view model from a locator among the resources of the application.',
  },
  {
    folder: 'navigation',
    title: 'Navigate',
    summary:
      "The buttons come from a list of page view models, and each page's class picks its view. A page can ask before it is left.",
  },
  {
    folder: 'close-window',
    title: 'Close a window',
    summary:
      "A dialog's view model closes it directly. Ported views can do it by a command parameter, an event or a bound behaviour. Closing can be refused.",
  },
  {
    folder: 'dialogs',
    title: 'Open a dialog',
    summary: 'The view model passes a view model, and awaits a typed result. A DataTemplate is the view.',
  },
  {
    folder: 'open-and-save',
    title: 'Open and save files',
    summary:
      "The view model asks for files with WPF's filter strings. A browser that cannot write to them uploads and downloads.",
  },
  {
    folder: 'view-service',
    title: 'View service',
    summary:
      'While it is loaded, the drawing offers Fit, Select All and its selection behind an interface. The menu follows its state.',
  },
  {
    folder: 'call-a-method',
    title: "Call a control's method",
    summary:
      'A view model makes a browser control go back: through an interface, which is the direct way, or by a command, a message or a flag.',
  },
  {
    folder: 'events-and-messages',
    title: 'Events and messages',
    summary:
      'The board moves its peg when the game reports a score, and follows its data context to another game. The games and the club know each other only by messages.',
  },
  {
    folder: 'behaviors',
    title: 'Behaviours',
    summary:
      'An event runs a command or a method, and a double-click opens an item. The page “Edit and export a grid” has an action that saves a spreadsheet.',
  },
  {
    folder: 'long-work',
    title: 'Long work',
    summary: 'A plain function runs in a worker, with progress and cancel, while the page stays responsive.',
  },
];
