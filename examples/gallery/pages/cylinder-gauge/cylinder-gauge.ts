import { AdornerLayer, ProgressBar } from 'xamlet';
import { CylinderAdorner } from './cylinder-adorner.js';

/** A ProgressBar that leaves its looks to an adorner. */
export class CylinderGauge extends ProgressBar {
  readonly #adorner = new CylinderAdorner(this);
  #layer: AdornerLayer | null = null;

  constructor() {
    super();
    this.template = null;
    this.addHandler(CylinderGauge.loadedEvent, () => {
      this.#layer = AdornerLayer.getAdornerLayer(this);
      this.#layer?.add(this.#adorner);
    });
    this.addHandler(CylinderGauge.unloadedEvent, () => this.#layer?.remove(this.#adorner));
  }
}
