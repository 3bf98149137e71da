export const CONTROLS = [
  {
    folder: 'buttons',
    title: 'Buttons',
    summary: 'Button, RepeatButton, ToggleButton, CheckBox and RadioButton. Hold Alt to see the access keys.',
  },
  {
    folder: 'text-input',
    title: 'Text and passwords',
    summary:
      'Each is a native field, so input methods, spelling checks and password managers work. Unlike in WPF, Password can be bound.',
  },
  {
    folder: 'choices',
    title: 'ListBox and ComboBox',
    summary: 'Arrows and typing find an item. SelectedItems can be bound, which WPF refuses.',
  },
  {
    folder: 'enum-combo-box',
    title: 'Enum combo box',
    summary: 'One tag shows readable descriptions and binds the value of the enum.',
  },
  {
    folder: 'tabs-and-groups',
    title: 'Tabs and groups',
    summary: 'TabControl, Expander, GroupBox, Separator and BulletDecorator.',
  },
  {
    folder: 'focus-after-tab',
    title: 'Focus after switching tabs',
    summary:
      'Focusing a field on a tab that has just been selected works at once, and also when it is queued as WPF needs.',
  },
  {
    folder: 'ranges',
    title: 'Sliders, bars and splitters',
    summary: 'Slider, ProgressBar, ScrollBar, GridSplitter, a Thumb of your own, and a busy overlay.',
  },
  {
    folder: 'menus',
    title: 'Menus and bars',
    summary: 'Menu, ContextMenu, ToolBar and StatusBar. The Edit commands go to the text box that had the focus.',
  },
  { folder: 'dates', title: 'Dates', summary: 'A DatePicker and a Calendar on the same date.' },
  {
    folder: 'frames',
    title: 'Frames and links',
    summary: 'A Hyperlink takes its Frame to another page, which is fetched on first use. Alt+Left goes back.',
  },
  {
    folder: 'web-and-media',
    title: 'Web pages and media',
    summary: 'WebBrowser is a sandboxed iframe, and MediaElement plays whatever the browser can.',
  },
  {
    folder: 'windows',
    title: 'Windows and message boxes',
    summary: 'The first window fills the page. Others float over it, modal or not, and F6 goes from one to the next.',
  },
  {
    folder: 'drag-and-drop',
    title: 'Drag, drop and touch',
    summary: 'Drag a parcel to the van, or drop files from your desktop on it. Fingers move, spread and turn the card.',
  },
];

export const OWN_CONTROLS = [
  {
    folder: 'two-list-picker',
    title: 'Two-list picker',
    summary: 'A control with two list properties and an item template. It knows nothing of the items.',
  },
  {
    folder: 'custom-control',
    title: 'Templated custom control',
    summary:
      "Its default style is in Themes/Generic.xaml. It has template parts, a bubbling event, and Popup's properties through addOwner.",
  },
  {
    folder: 'foreign-widget',
    title: 'Wrap a foreign component',
    summary: 'A widget made of plain DOM sits in the layout, and bound properties drive its methods.',
  },
];

export const POPUPS = [
  { folder: 'tool-tips', title: 'Tool tip workbench', summary: 'Every setting of ToolTipService, live.' },
  {
    folder: 'tool-tip-target',
    title: 'Tool tip on another target',
    summary: "It is placed by another element, and keeps its owner's DataContext.",
  },
  {
    folder: 'why-disabled',
    title: 'Say why a button is disabled',
    summary: "One attached property does it. WPF's ways, by trigger and by converter, work too.",
  },
  {
    folder: 'popups',
    title: 'Popups',
    summary:
      'At the pointer, closing by itself or staying open, transparent, with a Viewbox or a control of your own inside.',
  },
  {
    folder: 'in-page-dialog',
    title: 'In-page dialog',
    summary: 'A UserControl over a dimmed backdrop keeps the focus inside, and raises a routed event on Cancel.',
  },
];
