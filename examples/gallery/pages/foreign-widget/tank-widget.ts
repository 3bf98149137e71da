/** Stands for a library that knows nothing of Xamlet: plain DOM, with options and methods. */
export class TankWidget {
  readonly #meter = Object.assign(document.createElement('meter'), { max: 100 });

  constructor(container: HTMLElement, options: { caption?: string; level?: number; drained: () => void }) {
    const label = document.createElement('label');
    const drain = Object.assign(document.createElement('button'), { textContent: 'Drain', onclick: options.drained });
    label.append(`${options.caption}, ${container.clientWidth} px wide `, this.#meter);
    container.append(label, drain);
    Object.assign(container.style, { display: 'flex', alignItems: 'center', justifyContent: 'space-around' });
    Object.assign(container.style, { font: '14px system-ui', color: 'CanvasText', border: '1px dashed gray' });
    this.fillTo(options.level ?? 0);
  }

  fillTo(level: number): void {
    this.#meter.value = level;
  }
}
