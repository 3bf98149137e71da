import { RoutedEvent } from '../../events/routed-event.js';
import type { DragEventArgs, GiveFeedbackEventArgs, QueryContinueDragEventArgs } from './drag-event-args.js';

export const dragEvents = {
  previewDragEnterEvent: new RoutedEvent<DragEventArgs>('PreviewDragEnter', 'Tunnel'),
  dragEnterEvent: new RoutedEvent<DragEventArgs>('DragEnter', 'Bubble'),
  previewDragOverEvent: new RoutedEvent<DragEventArgs>('PreviewDragOver', 'Tunnel'),
  dragOverEvent: new RoutedEvent<DragEventArgs>('DragOver', 'Bubble'),
  previewDragLeaveEvent: new RoutedEvent<DragEventArgs>('PreviewDragLeave', 'Tunnel'),
  dragLeaveEvent: new RoutedEvent<DragEventArgs>('DragLeave', 'Bubble'),
  previewDropEvent: new RoutedEvent<DragEventArgs>('PreviewDrop', 'Tunnel'),
  dropEvent: new RoutedEvent<DragEventArgs>('Drop', 'Bubble'),
  previewGiveFeedbackEvent: new RoutedEvent<GiveFeedbackEventArgs>('PreviewGiveFeedback', 'Tunnel'),
  giveFeedbackEvent: new RoutedEvent<GiveFeedbackEventArgs>('GiveFeedback', 'Bubble'),
  previewQueryContinueDragEvent: new RoutedEvent<QueryContinueDragEventArgs>('PreviewQueryContinueDrag', 'Tunnel'),
  queryContinueDragEvent: new RoutedEvent<QueryContinueDragEventArgs>('QueryContinueDrag', 'Bubble'),
} as const;
