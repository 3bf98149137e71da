import { command, observable, type PropertyReference, propertyReference } from 'xamlet/mvvm';

export enum PaperSize {
  A4 = 'A4',
  Letter = 'Letter',
  ShippingLabel = 'Shipping label',
}

export class Printing {
  @observable accessor paper = PaperSize.A4;
  @observable accessor #copies = 1;

  get copies(): number {
    return this.#copies;
  }

  /** The editor shows what a setter throws. */
  set copies(copies: number) {
    if (!Number.isInteger(copies) || copies < 1) throw new RangeError('Enter a whole number, from 1 up.');
    this.#copies = copies;
  }

  @observable accessor bothSides = false;
}

export class Settings {
  readonly printing = new Printing();
  /** A plain object can be edited too. */
  readonly backup = { firstRun: new Date(2025, 0, 6), folders: ['Orders', 'Invoices'] };
  @observable accessor company = 'Harbour Supplies';
}

export class StepperViewModel {
  readonly moreCommand = command(() => this.count.value++);
  readonly lessCommand = command(() => this.count.value--, { canExecute: () => this.count.value > 1 });

  constructor(private readonly count: PropertyReference<number>) {}
}

export class SettingsViewModel {
  readonly settings = new Settings();
  readonly options = { 'printing.paper': PaperSize };
  readonly copies = new StepperViewModel(propertyReference(this.settings.printing, 'copies'));

  get summary(): string {
    const { copies, paper, bothSides } = this.settings.printing;
    return `${this.settings.company} prints ${copies} on ${paper}, ${bothSides ? 'both sides' : 'one side'}.`;
  }
}
