export const DOCUMENTS = [
  {
    folder: 'document-template',
    title: 'Document from a template',
    summary:
      'A letter is filled from a file by bindings and [Key] placeholders, and a note from a string. Whatever you type stays text.',
  },
  {
    folder: 'print-and-save',
    title: 'Print and save',
    summary:
      'A report on Letter paper, or a 5 × 2 inch label for each record: previewed, printed, and saved as PDF or XPS.',
  },
  {
    folder: 'document-reader',
    title: 'Reading a document',
    summary:
      'Columns, figures, lists and tables flow into whatever room there is. Zoom, search with Ctrl+F, or select the text.',
  },
  {
    folder: 'rich-text',
    title: 'Rich text',
    summary:
      'The tool bar needs no code: its buttons run the editing commands. The XAML below is the document as it is now.',
  },
];
