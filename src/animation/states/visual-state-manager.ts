import { $templateChild, FrameworkElement, guarded, LogicalElement } from '../../framework/index.js';
import {
  attachedProperty,
  type DependencyObject,
  type XamlDescription,
  type DependencyProperty,
} from '../../properties/index.js';
import { Reaction, untracked } from '../../reactive/index.js';
import { $goTo, $visualStates } from '../internals.js';
import { VisualStateGroup } from './visual-state-group.js';

/** A stock control, which says what states it is in. What it reads for that is tracked. */
type StatefulControl = FrameworkElement & { [$visualStates]?(): readonly string[] };

/** Takes a control from one look to another. The groups of states are set on the root of its template. */
export class VisualStateManager {
  static readonly xaml: XamlDescription = { members: { VisualStateGroups: { listOf: VisualStateGroup } } };
  static readonly visualStateGroupsProperty: DependencyProperty<VisualStateGroup[] | null> = attachedProperty(
    this,
    'VisualStateGroups',
    Array,
    {
      changed: (root, { oldValue }) => oldValue || followControl(root),
    },
  );

  static getVisualStateGroups(element: LogicalElement): VisualStateGroup[] {
    const { visualStateGroupsProperty } = VisualStateManager;
    if (!element.getValue(visualStateGroupsProperty)) element.setValue(visualStateGroupsProperty, []);
    return element.getValue(visualStateGroupsProperty) as VisualStateGroup[];
  }

  /** Goes to a state of a control's template, or of a UserControl's content. Returns whether there is such a state. */
  static goToState(control: FrameworkElement, stateName: string, useTransitions = true): boolean {
    control.applyTemplate();
    const roots = [control[$templateChild], (control as { content?: unknown }).content];
    return roots.some((root) => root instanceof LogicalElement && goTo(control, root, stateName, useTransitions));
  }

  /** Goes to a state of the groups that are set on this very element. */
  static goToElementState(stateGroupsRoot: LogicalElement, stateName: string, useTransitions = true): boolean {
    return goTo(stateGroupsRoot, stateGroupsRoot, stateName, useTransitions);
  }
}

function goTo(control: LogicalElement, root: LogicalElement, name: string, useTransitions: boolean): boolean {
  return untracked(() => {
    for (const group of (root.getValue(VisualStateManager.visualStateGroupsProperty) ?? []) as VisualStateGroup[]) {
      const state = group.states.find((each) => each.name === name);
      if (!state) continue;
      group[$goTo](state, control, root, useTransitions);
      return true;
    }
    return false;
  });
}

/** Keeps a template's groups in the states of its control, for as long as the template is shown. */
function followControl(root: DependencyObject): void {
  if (!(root instanceof LogicalElement) || !(root.templatedParent instanceof FrameworkElement)) return;
  const control: StatefulControl = root.templatedParent;
  if (!control[$visualStates]) return;
  let useTransitions = false;
  const watcher = new Reaction(
    () => control[$visualStates]!(),
    (names) => names.forEach((name) => guarded(() => goTo(control, root, name, useTransitions))),
  );
  root.addHandler(LogicalElement.loadedEvent, () => {
    useTransitions = false;
    watcher.run();
    useTransitions = true;
  });
  root.addHandler(LogicalElement.unloadedEvent, () => watcher.stop());
}
