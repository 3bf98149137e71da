import { fillDocument, type FlowDocument, XamlReader } from 'xamlet';
import { command, computed, observable, ObservableCollection, watch } from 'xamlet/mvvm';
import Letter from './Letter.xaml';

/** As it might come from a database. */
const NOTE = `
  <FlowDocument xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" FontFamily="Segoe UI" FontSize="13">
    <Paragraph FontStyle="Italic">Packed for [Customer] with care.</Paragraph>
  </FlowDocument>`;

export class LetterViewModel {
  @observable accessor customer = 'Smith & <Sons>';
  @observable accessor letter: FlowDocument | null = null;
  @observable accessor note: FlowDocument | null = null;
  readonly date = new Date(2024, 2, 14);
  readonly lines = new ObservableCollection([
    { item: 'Mooring rope, 20 m', price: 42 },
    { item: 'Fender', price: 18.5 },
  ]);

  readonly addLineCommand = command(() => this.lines.add({ item: 'Shackle', price: 4.25 }));

  constructor() {
    this.#fill();
    watch(
      () => this.customer,
      () => this.#fill(),
    );
  }

  @computed get total(): number {
    return this.lines.toArray().reduce((sum, { price }) => sum + price, 0);
  }

  #fill(): void {
    this.letter = fillDocument(new Letter(), this);
    this.note = fillDocument(XamlReader.parse<FlowDocument>(NOTE), { customer: this.customer });
  }
}
