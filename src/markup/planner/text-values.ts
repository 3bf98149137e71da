import { addressType, isPageAddress, viewUriType } from '../../controls/index.js';
import { commandType, Cursors, FrameworkElement, PropertyPath, RoutedEvent, UIElement } from '../../framework/index.js';
import { BitmapImage, ImageSource, projectPath, uriType } from '../../media/index.js';
import { DependencyProperty, handlerType, parseText, type PropertyType } from '../../properties/index.js';
import { ObservableCollection } from '../../reactive/index.js';
import { locateError, PRESENTATION_NAMESPACE } from '../../syntax/index.js';
import { call, constant, list, type Plan, value } from '../plan.js';
import type { XamlType } from '../schema/project.js';
import { wpfMembers } from '../wpf/wpf-api.js';
import { type NamedText, planIdentifier, planPathParameters, planStatic } from './identifiers.js';
import { type Planning, RefusedValueError } from './planning.js';

const COMMAND_LIBRARIES = [
  'ApplicationCommands',
  'NavigationCommands',
  'ComponentCommands',
  'EditingCommands',
  'MediaCommands',
];

const CURSOR_FILE = /\.(cur|ani)\s*$/i;

/** What some text is the value of. */
export interface TextTarget {
  readonly type: PropertyType;
  /** Checks the value. */
  readonly property?: DependencyProperty | undefined;
  /** The type whose property or event an unqualified name means. */
  readonly impliedOwner?: () => XamlType | undefined;
}

/** A step that builds the value that some text stands for. */
export function planText(
  planning: Planning,
  name: NamedText,
  { type, property, impliedOwner = () => undefined }: TextTarget,
): Plan {
  const { text, start, namespaces } = name;
  if (type === Function) return constant(planning.typeInText(text, namespaces, start).plan);
  if (type === DependencyProperty) return planIdentifier(planning, name, 'property', impliedOwner).build;
  if (type === RoutedEvent) return planIdentifier(planning, name, 'event', impliedOwner).build;
  if (type === handlerType) return call('method', value(text.trim()), planning.at(start));
  if (type === commandType) return planCommand(planning, name);
  if (type === UIElement && property) return call('reference', value(text.trim()));
  if (type === viewUriType) return constant(planFile(planning, name, 'findView'));
  if (type === addressType) return constant(planAddress(planning, name, property?.name === 'NavigateUri'));
  if (property === BitmapImage.uriSourceProperty) return constant(planPicture(planning, name));
  if (type === uriType && property) return constant(planAsset(planning, name));
  if (type === ImageSource && text.trim())
    return call('once', call('construct', value(BitmapImage), list([constant(planPicture(planning, name))])));
  if (type === ImageSource) return constant(value(null));
  const isCursor = type === Cursors || type === FrameworkElement.cursorProperty.type;
  if (isCursor && CURSOR_FILE.test(text)) throw planning.unsupported(start, 'cursor files');

  let converted: unknown;
  try {
    converted = parseText(type, text);
  } catch (error) {
    throw locateError(error, planning.source.locate(start));
  }
  const refusal = property?.refusal(converted);
  if (refusal) throw new RefusedValueError(planning.source.locate(start), refusal);
  // A list can be changed, so each object that is built gets its own.
  if (Array.isArray(converted) || converted instanceof ObservableCollection)
    return call('lateText', value(converted.constructor), planning.at(start), value(text), constant(value(null)));
  const parameters = type === PropertyPath ? planPathParameters(planning, name) : [];
  if (parameters.length > 0)
    return call('construct', value(PropertyPath), list([constant(value(text)), ...parameters]));
  return constant({ kind: 'value', value: converted, parsed: { type, text } });
}

export function planFile(planning: Planning, { text, start }: NamedText, find: 'findView' | 'findAsset'): Plan {
  const { project } = planning.options;
  const plan = project[find](text);
  if (!plan)
    throw planning.lacks(start, `The file '${text}' is missing.${project.adviseOnFile(text)}`, {
      kind: 'file',
      name: text,
    });
  return plan;
}

/** A page is loaded by its address when it is needed. The build sees that it is there, unless a link's handler may decide. */
function planAddress(planning: Planning, name: NamedText, isLink: boolean): Plan {
  const text = name.text.trim();
  if (!isPageAddress(text))
    return text && planning.options.project.findAsset(text) ? planAsset(planning, name) : value(text || null);
  if (!isLink) planFile(planning, { ...name, text: text.replace(/[?#].*/, '') }, 'findView');
  return value(text);
}

function planPicture(planning: Planning, name: NamedText): Plan {
  const file = name.text.trim();
  const format = /\.tiff?$/i.test(file) ? 'TIFF' : /\.(wdp|jxr|hdp)$/i.test(file) ? 'JPEG XR' : undefined;
  if (!format) return planAsset(planning, name);
  const reason = `'${file}' is a ${format} picture, which browsers do not show. Save it as PNG or JPEG.`;
  throw planning.lacks(name.start, reason, { kind: 'feature', name: `${format} pictures` });
}

function planAsset(planning: Planning, name: NamedText): Plan {
  return projectPath(name.text) === undefined ? value(name.text.trim()) : planFile(planning, name, 'findAsset');
}

/** `ApplicationCommands.Copy`, or just `Copy`, or a static member of any class. */
function planCommand(planning: Planning, name: NamedText): Plan {
  const text = name.text.trim();
  if (!text) return constant(value(null));
  const library = COMMAND_LIBRARIES.find((each) => wpfMembers(each).includes(text));
  if (library)
    return planStatic(planning, {
      ...name,
      text: `${library}.${text}`,
      namespaces: new Map([['', PRESENTATION_NAMESPACE]]),
    });
  if (text.includes('.')) return planStatic(planning, name);
  throw planning.error(name.start, `'${text}' is not a command. Did you mean {Binding ${text}}?`);
}
