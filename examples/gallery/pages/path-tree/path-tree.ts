import { Binding, dependencyProperty, Setter, Style, TreeView, TreeViewItem } from 'xamlet';

/** A tree over any objects, given the names of their header and their children. */
export class PathTree extends TreeView {
  static readonly headerPathProperty = dependencyProperty(this, 'HeaderPath', String, {
    changed: (tree) => tree.#bind(),
  });
  static readonly childrenPathProperty = dependencyProperty(this, 'ChildrenPath', String, {
    changed: (tree) => tree.#bind(),
  });

  declare headerPath: string;
  declare childrenPath: string;

  /** A tree hands its ItemContainerStyle down to every level. */
  #bind(): void {
    const style = new Style(TreeViewItem);
    style.setters.push(new Setter(TreeViewItem.headerProperty, new Binding(this.headerPath)));
    if (this.childrenPath)
      style.setters.push(new Setter(TreeViewItem.itemsSourceProperty, new Binding(this.childrenPath)));
    this.itemContainerStyle = style;
  }
}
