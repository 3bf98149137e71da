import { formatValue } from '../../format/index.js';
import {
  $discardTemplate,
  $resourcesChanged,
  $setTemplateChild,
  $setsDataContext,
  $templateChild,
  $templateToApply,
  $viewHostChanged,
  $visualParent,
  $visualParentChanged,
  applyFormat,
  DataTemplate,
  DataTemplateSelector,
  findProperty,
  followTemplatedParent,
  FrameworkElement,
  type LogicalElement,
  UIElement,
} from '../../framework/index.js';
import { dependencyProperty, type DependencyProperty } from '../../properties/index.js';
import { $isItemContainer, $review } from '../internals.js';
import { AccessText } from '../text/access-text.js';
import { Inline } from '../text/inline.js';
import { TextBlock } from '../text/text-block.js';
import { implicitTemplate } from './implicit-template.js';

const REVIEW = { changed: (presenter: ContentPresenter): void => presenter[$review]() };

/** How a presenter shows its content: with a template, as the element that it is, or as text. */
type Presentation = DataTemplate | UIElement | typeof TextBlock | undefined;

/** Shows a control's content in its template, or one item of a list. */
export class ContentPresenter extends FrameworkElement {
  static readonly contentProperty = dependencyProperty(this, 'Content', Object, REVIEW);
  static readonly contentTemplateProperty = dependencyProperty(this, 'ContentTemplate', DataTemplate, REVIEW);
  static readonly contentTemplateSelectorProperty = dependencyProperty(
    this,
    'ContentTemplateSelector',
    DataTemplateSelector,
    REVIEW,
  );
  static readonly contentStringFormatProperty = dependencyProperty(this, 'ContentStringFormat', String, REVIEW);
  static readonly recognizesAccessKeyProperty = dependencyProperty(this, 'RecognizesAccessKey', Boolean, REVIEW);
  static readonly contentSourceProperty = dependencyProperty(this, 'ContentSource', String, { default: 'Content' });

  declare content: unknown;
  declare contentTemplate: DataTemplate | null;
  declare contentTemplateSelector: DataTemplateSelector | null;
  declare contentStringFormat: string;
  declare recognizesAccessKey: boolean;
  /** In a control's template, the property that it shows when it is given no Content, such as `Header`. */
  declare contentSource: string;

  #presentation: Presentation;
  #isChosen = false;
  /** The presenter that showed the element before this one took it, and that gets it back. */
  #lender: ContentPresenter | undefined;

  override endInit(): void {
    const isInDataTemplate = this.templatedParent instanceof ContentPresenter;
    if (!isInDataTemplate && !this.xamletStore.isGiven(ContentPresenter.contentProperty)) {
      for (const suffix of ['Template', 'TemplateSelector', 'StringFormat', '']) {
        followTemplatedParent(this, findProperty(ContentPresenter, `Content${suffix}`)!, this.contentSource + suffix);
      }
    }
    super.endInit();
  }

  override applyTemplate(): boolean {
    if (this.#isChosen) return false;
    const presentation = (this.#presentation = this.#choose());
    this.#isChosen = true;
    this.#update();
    if (super.applyTemplate()) return true;
    if (presentation instanceof UIElement) {
      // An element is in one place at a time, so the presenter that showed it before gives it up.
      const holder = presentation[$visualParent];
      if (holder instanceof ContentPresenter) {
        holder.#lender = undefined;
        holder[$discardTemplate]();
        this.#lender = holder;
      }
      this[$setTemplateChild](presentation);
    } else if (typeof presentation === 'function') {
      const text = new presentation();
      (text as { templatedParent: LogicalElement | null }).templatedParent = this;
      this.#showText(text);
      this[$setTemplateChild](text);
    }
    return this[$templateChild] !== undefined;
  }

  /** @internal Keeps what is built if the content is still shown the same way, and else starts over. */
  [$review](): void {
    if (!this.#isChosen) return;
    if (this.#choose() === this.#presentation) return this.#update();
    this.#isChosen = false;
    this[$discardTemplate]();
    const lender = this.#lender;
    this.#lender = undefined;
    if (!lender || lender[$templateChild]) return;
    lender.#isChosen = false;
    lender.invalidateMeasure();
  }

  /** @internal */
  protected override [$templateToApply](): DataTemplate | null {
    return this.#presentation instanceof DataTemplate ? this.#presentation : null;
  }

  /** @internal */
  override [$resourcesChanged](): void {
    super[$resourcesChanged]();
    this[$review]();
  }

  /** @internal */
  override [$setsDataContext](property: DependencyProperty): boolean {
    return property === ContentPresenter.contentProperty || super[$setsDataContext](property);
  }

  /** @internal */
  override [$visualParentChanged](): void {
    super[$visualParentChanged]();
    if (this[$visualParent]) this[$review]();
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    const presentation = this.#presentation;
    if (isConnected && presentation instanceof UIElement && presentation !== this[$templateChild])
      this.#isChosen = false;
  }

  #choose(): Presentation {
    const { content } = this;
    const template =
      this.contentTemplate ??
      this.contentTemplateSelector?.selectTemplate(content, this) ??
      implicitTemplate(this, content);
    if (template) return template;
    if (content === null || content instanceof UIElement) return content ?? undefined;
    return this.recognizesAccessKey && typeof content === 'string' && content.includes('_') ? AccessText : TextBlock;
  }

  #update(): void {
    const presentation = this.#presentation;
    const { dataContextProperty } = ContentPresenter;
    if (presentation instanceof DataTemplate) this.xamletStore.set(dataContextProperty, this.content);
    else if (this.xamletStore.find(dataContextProperty) && !this[$isItemContainer])
      this.clearValue(dataContextProperty);
    if (typeof presentation === 'function' && this[$templateChild]) this.#showText(this[$templateChild] as TextBlock);
  }

  /** @internal Whether an ItemsControl has made it for an item, and so has set its data context. */
  protected get [$isItemContainer](): boolean {
    return false;
  }

  #showText(block: TextBlock): void {
    const { content, contentStringFormat: format, language } = this;
    if (content instanceof Inline) {
      content.parent?.removeLogicalChild(content);
      return block.inlines.replaceAll([content]);
    }
    block.xamletStore.declare(
      TextBlock.textProperty,
      format ? applyFormat(format, content, language) : formatValue(content, undefined, language),
      true,
    );
    block.xamletStore.refresh(TextBlock.textProperty);
  }
}
