export const START = [
  {
    folder: 'welcome',
    title: 'Welcome',
    summary: 'This is WPF XAML, running in your browser. Each page shows one job live, with all of its source below.',
  },
  {
    folder: 'playground',
    title: 'Playground',
    summary:
      'Edit the XAML or its data, and the result follows. A fault is told with its line, and the last good result stays.',
  },
];
