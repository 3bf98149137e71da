import { Button, Control, type TextBlock, TextBox } from '../../controls/index.js';
import { $defaultStyle, $ownSemantics, type Semantics } from '../../framework/index.js';
import { $closeFindBar } from '../internals.js';
import buttonStyle from './bar-button.theme.js';
import findStyle from './find-bar.theme.js';
import pageStyle from './page-bar.theme.js';
import type { Viewer } from './viewer.js';
import zoomStyle from './zoom-bar.theme.js';

/** A button of a viewer's tool bar. Its content is the path of its picture, and its tool tip is its name. */
export class BarButton extends Button {
  static override [$defaultStyle] = buttonStyle;

  override [$ownSemantics](): Semantics {
    const usual = super[$ownSemantics]();
    const isChosen = typeof this.tag === 'string' ? this.tag === 'Chosen' : undefined;
    return { ...usual, label: String(this.toolTip), attributes: { ...usual?.attributes, 'aria-pressed': isChosen } };
  }
}

/** A part of a viewer's default template. Its data context is the viewer. */
class Bar extends Control {
  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}

export class ZoomBar extends Bar {
  static override [$defaultStyle] = zoomStyle;
}

export class PageBar extends Bar {
  static override [$defaultStyle] = pageStyle;
}

/** The field in which a person searches a document. */
export class FindBar extends Bar {
  static override [$defaultStyle] = findStyle;

  constructor(private readonly viewer: Viewer) {
    super();
  }

  open(): void {
    this.updateLayout();
    this.#field?.focus();
    this.#field?.selectAll();
  }

  override [$ownSemantics](): Semantics {
    return { role: 'group', label: 'Search' };
  }

  protected override onApplyTemplate(): void {
    this.getTemplateChild('previous')?.addHandler(Button.clickEvent, () => this.#search(true));
    this.getTemplateChild('next')?.addHandler(Button.clickEvent, () => this.#search(false));
    this.#field?.addHandler(TextBox.textChangedEvent, () => this.#report(''));
  }

  get #field(): TextBox | null {
    return this.getTemplateChild<TextBox>('field');
  }

  #search(backwards: boolean): void {
    const phrase = this.#field?.text ?? '';
    this.#report(this.viewer.findText(phrase, { backwards }) || !phrase ? '' : 'Not found');
  }

  #report(text: string): void {
    const status = this.getTemplateChild<TextBlock>('status');
    if (status) status.text = text;
  }

  static {
    this.keyDownEvent.addClassHandler(this, (bar, args) => {
      const searches = args.key === 'Enter' || args.key === 'F3';
      args.handled = searches || args.key === 'Escape';
      if (searches) bar.#search(args.modifiers === 'Shift');
      else if (args.handled) bar.viewer[$closeFindBar]();
    });
  }
}
