import { $defaultStyle, type DataTemplate, DataTemplateSelector, type UIElement } from '../../../framework/index.js';
import { MemberNode, type MemberOptions } from '../../../mvvm/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { Computed } from '../../../reactive/index.js';
import { Control } from '../../content/control.js';
import { $isAddition } from '../../internals.js';
import defaultStyle from './object-editor.theme.js';

/** Chooses among the templates of the default style, by a name that it works out for each member. */
class PartSelector extends DataTemplateSelector {
  constructor(
    private readonly own: DataTemplateSelector | null,
    private readonly choose: (node: MemberNode, own: DataTemplate | null) => DataTemplate | string,
  ) {
    super();
  }

  override selectTemplate(node: unknown, container: UIElement): DataTemplate | null {
    if (!(node instanceof MemberNode)) return null;
    const chosen = this.choose(node, this.own?.selectTemplate(node, container) ?? null);
    return typeof chosen === 'string' ? container.tryFindResource<DataTemplate>(`ObjectEditor.${chosen}`) : chosen;
  }
}

class EditorParts {
  readonly #root = new Computed(() => MemberNode.of(this.editor.source ?? {}, this.editor.options ?? {}));

  constructor(private readonly editor: ObjectEditor) {}

  get root(): MemberNode {
    return this.#root.value;
  }

  /** An object that has an editor of its own is a row like any value. */
  get rowSelector(): DataTemplateSelector {
    const choose = ({ kind }: MemberNode, own: unknown): string => (kind === 'Group' && !own ? 'Group' : 'Row');
    return new PartSelector(this.editor.editorSelector, choose);
  }

  get valueSelector(): DataTemplateSelector {
    const stock = ({ kind, isReadOnly }: MemberNode): string =>
      isReadOnly ? 'ReadOnly' : kind === 'Number' ? 'Text' : kind;
    return new PartSelector(this.editor.editorSelector, (node, own) => own ?? stock(node));
  }
}

/** Shows any object as a tree, with an editor for each type of value. Edits go straight to the object. */
export class ObjectEditor extends Control {
  /** @internal */
  static readonly [$isAddition] = true;
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly sourceProperty = dependencyProperty(this, 'Source', Object);
  static readonly optionsProperty = dependencyProperty(this, 'Options', Object);
  static readonly editorSelectorProperty = dependencyProperty(this, 'EditorSelector', DataTemplateSelector);

  declare source: object | null;
  /** The members that take one of some values, which get a combo box. */
  declare options: MemberOptions | null;
  /** Is given each MemberNode, and returns an editor for it, or null for the stock one. */
  declare editorSelector: DataTemplateSelector | null;

  readonly #parts = new EditorParts(this);

  /** @internal What its default template binds to, which cannot name a symbol. */
  get xamletParts(): EditorParts {
    return this.#parts;
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}
