export const TOOLS = [
  {
    folder: 'playground',
    title: 'Playground',
    summary:
      'Edit the XAML or its data, and the result follows. A fault is told with its line, and the last good result stays.',
  },
];
