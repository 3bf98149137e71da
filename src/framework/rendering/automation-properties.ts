import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  type DependencyObject,
  enumeration,
  integerType,
} from '../../properties/index.js';
import { UIElement } from '../elements/ui-element.js';
import { captionOf } from './caption.js';
import { addDescriber, type AriaAttributes } from './semantics.js';

const AutomationLiveSetting = enumeration('Off', 'Polite', 'Assertive');
const AutomationHeadingLevel = enumeration('None', ...Array.from({ length: 9 }, (_, index) => `Level${index + 1}`));

const TOLD = { changed: (element: DependencyObject): void => addDescriber(element, describe) };
const NO_NUMBER = { ...TOLD, default: -1 };

/** What screen readers and UI tests are told about an element. */
export class AutomationProperties {
  static readonly nameProperty = attachedProperty(this, 'Name', String, TOLD);
  /** Becomes `data-testid`. */
  static readonly automationIdProperty = attachedProperty(this, 'AutomationId', String, TOLD);
  static readonly helpTextProperty = attachedProperty(this, 'HelpText', String, TOLD);
  static readonly itemStatusProperty = attachedProperty(this, 'ItemStatus', String, TOLD);
  static readonly itemTypeProperty = attachedProperty(this, 'ItemType', String, TOLD);
  static readonly acceleratorKeyProperty = attachedProperty(this, 'AcceleratorKey', String, TOLD);
  static readonly accessKeyProperty = attachedProperty(this, 'AccessKey', String, TOLD);
  static readonly labeledByProperty = attachedProperty(this, 'LabeledBy', UIElement, TOLD);
  static readonly liveSettingProperty = attachedProperty(this, 'LiveSetting', AutomationLiveSetting, TOLD);
  static readonly headingLevelProperty = attachedProperty(this, 'HeadingLevel', AutomationHeadingLevel, TOLD);
  static readonly positionInSetProperty = attachedProperty(this, 'PositionInSet', integerType, NO_NUMBER);
  static readonly sizeOfSetProperty = attachedProperty(this, 'SizeOfSet', integerType, NO_NUMBER);
  static readonly isRequiredForFormProperty = attachedProperty(this, 'IsRequiredForForm', Boolean, TOLD);
  static readonly isDialogProperty = attachedProperty(this, 'IsDialog', Boolean, TOLD);

  declare static getName: AttachedGetter<string>;
  declare static setName: AttachedSetter<string>;
  declare static getAutomationId: AttachedGetter<string>;
  declare static setAutomationId: AttachedSetter<string>;
  declare static getHelpText: AttachedGetter<string>;
  declare static getLabeledBy: AttachedGetter<UIElement | null>;
  declare static setLabeledBy: AttachedSetter<UIElement | null>;
  declare static getItemStatus: AttachedGetter<string>;
  declare static setItemStatus: AttachedSetter<string>;
  declare static getIsRequiredForForm: AttachedGetter<boolean>;
  declare static setIsRequiredForForm: AttachedSetter<boolean>;
  declare static getLiveSetting: AttachedGetter<'Off' | 'Polite' | 'Assertive'>;
  declare static setLiveSetting: AttachedSetter<'Off' | 'Polite' | 'Assertive'>;
  declare static setHelpText: AttachedSetter<string>;
}

function describe(element: UIElement): AriaAttributes {
  const get = element.getValue.bind(element);
  const own = AutomationProperties;
  const level = /\d/.exec(get(own.headingLevelProperty))?.[0];
  const live = get(own.liveSettingProperty);
  const words = (...parts: string[]): string => parts.filter(Boolean).join(' ');
  const attributes = {
    role: level ? 'heading' : get(own.isDialogProperty) && 'dialog',
    'aria-label': get(own.nameProperty) || captionOf(get(own.labeledByProperty)),
    'aria-description': words(get(own.helpTextProperty), get(own.itemStatusProperty)),
    'aria-roledescription': get(own.itemTypeProperty),
    'aria-keyshortcuts': words(get(own.acceleratorKeyProperty), get(own.accessKeyProperty)).replace('Ctrl', 'Control'),
    'aria-live': live !== 'Off' && live.toLowerCase(),
    'aria-level': level,
    'aria-posinset': Math.max(0, get(own.positionInSetProperty)),
    'aria-setsize': Math.max(0, get(own.sizeOfSetProperty)),
    'aria-required': get(own.isRequiredForFormProperty),
    'data-testid': get(own.automationIdProperty),
  };
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value));
}
