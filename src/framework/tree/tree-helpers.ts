import type { DependencyObject } from '../../properties/index.js';
import { LogicalElement } from '../elements/logical-element.js';
import { Visual } from '../elements/visual.js';

/** Walks the tree of what is drawn, templates' parts included. */
export const VisualTreeHelper = {
  getParent(element: DependencyObject): Visual | null {
    return (element instanceof Visual && element.visualParent) || null;
  },

  getChildren(element: DependencyObject): Visual[] {
    return element instanceof Visual ? [...element.visualChildren] : [];
  },

  getChildrenCount(element: DependencyObject): number {
    return element instanceof Visual ? element.visualChildren.length : 0;
  },

  getChild(element: DependencyObject, index: number): Visual {
    const child = element instanceof Visual ? element.visualChildren[index] : undefined;
    if (!child) throw new RangeError(`There is no visual child ${index}.`);
    return child;
  },
};

/** Walks the tree as XAML declares it, without the insides of templates. */
export const LogicalTreeHelper = {
  getParent(element: DependencyObject): LogicalElement | null {
    return element instanceof LogicalElement ? element.parent : null;
  },

  getChildren(element: DependencyObject): LogicalElement[] {
    if (!(element instanceof LogicalElement)) return [];
    const inOrder = new Set([...VisualTreeHelper.getChildren(element), ...element.treeChildren()]);
    return [...inOrder].filter((child) => child.parent === element);
  },
};
