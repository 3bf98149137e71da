import highlighter from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { dependencyProperty, DomHost, Size } from 'xamlet';
import './source-view.css';

highlighter.registerLanguage('typescript', typescript);
highlighter.registerLanguage('xml', xml);

/** As in source-view.css. */
const [LINE_HEIGHT, PADDING] = [18, 14];

/** Shows a file in colour, in the browser's own text, which can be selected and searched. */
export class SourceView extends DomHost {
  static readonly fileNameProperty = dependencyProperty(this, 'FileName', String, { changed: (view) => view.#show() });
  static readonly textProperty = dependencyProperty(this, 'Text', String, {
    affects: 'measure',
    changed: (view) => view.#show(),
  });

  declare fileName: string;
  declare text: string;

  protected override measureOverride(): Size {
    return new Size(0, this.text.split('\n').length * LINE_HEIGHT + 2 * PADDING);
  }

  #show(): void {
    const code = Object.assign(document.createElement('pre'), {
      className: 'source',
      tabIndex: 0,
      role: 'group',
      ariaLabel: this.fileName,
    });
    // The highlighter escapes the text.
    code.innerHTML = highlighter.highlight(this.text, {
      language: this.fileName.endsWith('.xaml') ? 'xml' : 'typescript',
    }).value;
    this.container?.replaceChildren(code);
  }
}
