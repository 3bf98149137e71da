import type { Problem } from '../../framework/index.js';

const COLORS: Readonly<Record<Problem['severity'], string>> = { error: '#b3261e', warning: '#7a5900', missing: '#222' };

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.style.cssText = style;
  created.append(...children);
  return created;
}

/** Lists, in a corner of the page, what a preview lacks, and offers the project's other views. It appears on demand. */
export class PreviewPanel {
  readonly #messages = new Set<string>();
  readonly #summary = element('summary', 'cursor:pointer;font-weight:600;color:#553c9a');
  readonly #list = element('ul', 'margin:8px 0;padding-left:18px;white-space:pre-wrap');
  readonly #panel = element(
    'details',
    'position:fixed;right:0;top:0;z-index:1;max-width:min(720px,90vw);max-height:60vh;overflow:auto;padding:0 6px;' +
      'font:11px/1.5 system-ui,sans-serif;background:#fff;border:1px solid #6b4fbb;border-radius:0 0 0 6px;box-shadow:0 2px 10px #0003',
    this.#summary,
  );

  constructor(views: readonly string[], chosen: string | undefined) {
    const picker = element(
      'select',
      'margin-top:8px',
      new Option('Start view', ''),
      ...views.map((path) => new Option(path, path, false, path === chosen)),
    );
    picker.ariaLabel = 'View';
    picker.addEventListener(
      'change',
      () => (location.search = picker.value && `view=${encodeURIComponent(picker.value)}`),
    );
    const hide = element('button', 'margin:8px 0 0 8px;float:right', 'Hide');
    hide.addEventListener('click', () => this.#panel.remove());
    this.#panel.append(hide, ...(views.length > 1 ? [picker] : []), this.#list);
  }

  /** What is still wrong after a reload is reported again. */
  clear(): void {
    this.#messages.clear();
    this.#list.replaceChildren();
    this.#panel.remove();
  }

  /** A shell that gets all its content from C# would be an empty page, with no word of why. */
  explainIfBlank(): void {
    const shows = (part: Element): boolean =>
      part !== this.#panel &&
      part instanceof HTMLElement &&
      !!(part.innerText.trim() || part.querySelector('img,svg,canvas,input,textarea,iframe,video'));
    if (this.#messages.size === 0 || [...document.body.children].some(shows)) return;
    this.#summary.textContent = 'This view is empty until its code gives it content. Choose another view:';
    this.#panel.open = true;
  }

  /** Returns whether the message is new. */
  add(severity: Problem['severity'], message: string): boolean {
    if (this.#messages.has(message)) return false;
    this.#messages.add(message);
    this.#list.append(element('li', `color:${COLORS[severity]}`, message));
    this.#summary.textContent = `Preview: ${this.#messages.size} to look at`;
    this.#panel.open ||= severity === 'error';
    if (!this.#panel.isConnected) document.body.append(this.#panel);
    return true;
  }
}
