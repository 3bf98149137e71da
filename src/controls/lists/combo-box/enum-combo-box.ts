import { $styleKey } from '../../../framework/index.js';
import {
  type Class,
  dependencyProperty,
  describeValue,
  enumNames,
  type EnumObject,
  type XamlDescription,
} from '../../../properties/index.js';
import { $rawItems, propertyChanged } from '../../../reactive/index.js';
import { $isAddition } from '../../internals.js';
import { ComboBox } from './combo-box.js';

/** One member of an enum, as an item of the list. */
class EnumChoice {
  constructor(
    readonly value: unknown,
    readonly description: string,
  ) {}
}

/** Offers the members of an enum by their descriptions. Bind `SelectedValue` to the enum's value. */
export class EnumComboBox extends ComboBox {
  /** @internal */
  static readonly [$isAddition] = true;
  static override readonly xaml: XamlDescription = { members: { EnumType: Function } };

  static readonly descriptionsProperty = dependencyProperty(this, 'Descriptions', Object, {
    changed: (box) => box.#fill(),
  });

  /** An object with a text for some of the members' names. The others are shown as words: `OnHold` as "On hold". */
  declare descriptions: Readonly<Record<string, string | undefined>> | null;

  #enumType: EnumObject | null = null;

  constructor() {
    super();
    this.displayMemberPath = 'Description';
    this.selectedValuePath = 'Value';
  }

  get enumType(): EnumObject | null {
    return this.#enumType;
  }

  set enumType(type: EnumObject | null) {
    if (typeof type !== 'object') throw new TypeError(`EnumType takes an enum, and ${describeValue(type)} is not one.`);
    this.#enumType = type;
    this.#fill();
  }

  /** @internal */
  override get [$styleKey](): Class {
    return ComboBox;
  }

  #fill(): void {
    const [type, { descriptions, selectedValue }] = [this.#enumType, this];
    const choices = enumNames(type ?? {}).map((name) => {
      const known = this.items[$rawItems].find(
        (item) => (item as EnumChoice).value === selectedValue && selectedValue === type![name],
      );
      const description = descriptions?.[name] ?? asWords(name);
      if (!known) return new EnumChoice(type![name], description);
      // The selected item stays the same object, so that no null reaches the binding.
      propertyChanged(Object.assign(known, { description }));
      return known;
    });
    this.items.replaceAll(choices);
  }
}

function asWords(name: string): string {
  return name
    .replaceAll('_', ' ')
    .replaceAll(/(?<=\p{Ll})\p{Lu}(?!\p{Lu})/gu, (capital) => ` ${capital.toLowerCase()}`);
}
