import { $treeParent, $viewHost, type LogicalElement, UIElement } from '../../framework/index.js';
import { typeNameOf } from '../../properties/index.js';
import { browserHosts } from '../browser-host.js';
import { type Failure, failuresIn, labelOf, layoutOf, membersOf, propertiesOf, textOf } from './element-facts.js';
import { RULES, section, tag, update } from './markup.js';
import { elementAt, pageBoxes } from './picking.js';
import { TreePane } from './tree-pane.js';

const REFRESH_MILLISECONDS = 400;

/** A panel over the page. It is plain DOM, so that it adds nothing to the trees that it shows and works when they do not. */
class Inspector {
  readonly #host = document.createElement('xamlet-inspector');
  readonly #tree = new TreePane((element) => this.#select(element));
  readonly #failureList = tag('div', {});
  readonly #details = tag('div', {});
  readonly #marks = ['mark box', 'mark'].map((className) => tag('div', { className, popover: 'manual' }));
  readonly #cover = tag('div', { className: 'cover', popover: 'manual' });
  readonly #pick = tag('button', { onclick: () => this.#setPicking(!this.#isPicking) }, 'Pick');
  readonly #showsDefaults = tag('input', { type: 'checkbox', onchange: () => this.#refresh() });
  readonly #panel: HTMLElement = tag(
    'aside',
    { ariaLabel: 'Inspector', popover: 'manual' },
    tag(
      'header',
      {},
      tag('h1', {}, 'Inspector'),
      tag('label', {}, this.#showsDefaults, ' Defaults'),
      this.#pick,
      tag('button', { onclick: () => this.#panel.classList.toggle('left') }, 'Other side'),
      tag('button', { onclick: toggleInspector }, 'Close'),
    ),
    this.#tree.dom,
    tag('main', { tabIndex: 0 }, this.#failureList, this.#details),
  );
  readonly #timer = setInterval(() => this.#refresh(), REFRESH_MILLISECONDS);
  #selected: UIElement | undefined;
  #pointed: UIElement | undefined;
  #failures: Failure[] = [];
  #isPicking = false;

  constructor() {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(RULES);
    const layers = [...this.#marks.toReversed(), this.#cover, this.#panel];
    Object.assign(this.#host.attachShadow({ mode: 'open' }), { adoptedStyleSheets: [sheet] }).append(...layers);
    document.body.append(this.#host);
    for (const layer of layers) layer.showPopover();
    // A press here must not take the focus from the view, which would close its popups.
    this.#cover.onmousedown = (event) => event.preventDefault();
    this.#cover.onpointermove = (event) => this.#mark((this.#pointed = elementAt(event)));
    this.#cover.onclick = (event) => this.#select(elementAt(event));
    this.#setPicking(true);
  }

  close(): void {
    clearInterval(this.#timer);
    this.#host.remove();
  }

  #setPicking(isPicking: boolean): void {
    this.#isPicking = isPicking;
    this.#pointed = undefined;
    this.#pick.ariaPressed = String(isPicking);
    this.#cover.style.display = isPicking ? '' : 'none';
    this.#refresh();
  }

  #select(element: LogicalElement | undefined): void {
    while (element && !(element instanceof UIElement)) element = element[$treeParent];
    this.#selected = element;
    this.#setPicking(false);
  }

  #mark(element: UIElement | undefined): void {
    const boxes = element?.[$viewHost] && pageBoxes(element);
    for (const [index, { style }] of this.#marks.entries()) {
      const box = boxes?.[index];
      style.cssText = box
        ? `left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px`
        : 'display:none';
    }
  }

  #refresh(): void {
    if (!this.#selected?.[$viewHost]) this.#selected = undefined;
    const selected = this.#selected;
    this.#mark(this.#pointed ?? selected);
    this.#tree.show(selected);
    this.#showFailures(selected ? [selected] : [...browserHosts].map(({ root }) => root));
    update(
      this.#details,
      ...(selected
        ? this.#describe(selected)
        : [tag('p', {}, 'Pick an element. With Shift, a part of a template is picked.')]),
    );
  }

  #showFailures(roots: readonly LogicalElement[]): void {
    // Every row of a list has the same failure.
    this.#failures = [...new Map(roots.flatMap(failuresIn).map((failure) => [failure.message, failure])).values()];
    const items = this.#failures.map(({ element, message }, at) =>
      tag(
        'li',
        {},
        tag('button', { onclick: () => this.#select(this.#failures[at]!.element) }, `${labelOf(element)}: ${message}`),
      ),
    );
    const heading = 'Failing bindings';
    update(
      this.#failureList,
      ...(items.length > 0 ? [tag('h2', {}, heading), tag('ul', { ariaLabel: heading }, ...items)] : []),
    );
  }

  #describe(element: UIElement): Node[] {
    const { dataContext } = element;
    const properties = propertiesOf(element).filter(({ isDefault }) => this.#showsDefaults.checked || !isDefault);
    const data = Object(dataContext) === dataContext ? typeNameOf(dataContext) : textOf(dataContext);
    return [
      ...section(`Layout of ${labelOf(element)}`, layoutOf(element)),
      ...section(
        'Properties',
        properties.map(({ name, value, source }) => [name, value, source]),
      ),
      ...section(`DataContext: ${data}`, membersOf(dataContext)),
    ];
  }
}

let shown: Inspector | undefined;

export function toggleInspector(): void {
  shown?.close();
  shown = shown ? undefined : new Inspector();
}
