export const LISTS = [
  {
    folder: 'editing-grid',
    title: 'Edit and export a grid',
    summary:
      'Type or press F2 to edit, and Escape to undo. The last row adds an order, and Delete removes one. Click a header to sort, with Shift for a second key, or drag it. A behaviour exports what is shown.',
  },
  {
    folder: 'people-list',
    title: 'People list',
    summary: 'The rows are view models that mirror the collection of a model, through every kind of change.',
  },
  {
    folder: 'sort-filter-group',
    title: 'Sort, filter and group',
    summary: 'A CollectionViewSource shapes the list as you edit, and the fields on the right show its current item.',
  },
  {
    folder: 'column-binding',
    title: 'Bind a column',
    summary: "A column's Header and Visibility bind to the grid's data context, with no proxy object.",
  },
  {
    folder: 'path-tree',
    title: 'Tree with configurable paths',
    summary:
      'One control shows any objects, given the names of their header and their children. SelectedItem binds both ways.',
  },
  {
    folder: 'million-rows',
    title: 'A million rows',
    summary:
      'Only the rows and the columns in view are built. Ctrl+End goes to the last cell, and a note can be edited.',
  },
  {
    folder: 'million-tiles',
    title: 'A million tiles',
    summary: 'A VirtualizingWrapPanel builds only the tiles in view. Type a number to go to its tile.',
  },
  {
    folder: 'large-tree',
    title: 'A tree of 100,000 nodes',
    summary:
      'All of it is expanded, and only the lines in view are built. The first node loads its children when it is opened.',
  },
];
