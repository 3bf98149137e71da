export const DRAWING = [
  {
    folder: 'shapes-and-brushes',
    title: 'Shapes and brushes',
    summary: 'Any brush paints anything, text too. The slider turns one transform, which a shape and a brush share.',
  },
  {
    folder: 'cylinder-gauge',
    title: 'Cylinder gauge',
    summary:
      'A ProgressBar whose adorner draws arcs, a gradient and an opacity mask. It is drawn again when what it has read changes, and is clipped when its bar is.',
  },
  {
    folder: 'large-drawing',
    title: 'Pan and zoom',
    summary: 'Each of 2,500 seats is a DrawingVisual. Drag to pan, turn the wheel to zoom, and click a seat.',
  },
  {
    folder: 'ink',
    title: 'Ink',
    summary: 'Write with a mouse, a finger or a pen.',
  },
  {
    folder: 'watermarker',
    title: 'Batch watermarker',
    summary: 'One element draws both the preview and, through RenderTargetBitmap, each file that is written.',
  },
  {
    folder: 'animated-items',
    title: 'Animated items',
    summary: 'Each item fades in as its DataTemplate loads, and pulses for as long as it is urgent.',
  },
  {
    folder: 'storyboards',
    title: 'Storyboards and states',
    summary: 'Triggers begin, pause and stop a journey along a path. The switch goes between visual states.',
  },
];
