import type { Class, PropertyType } from '../../properties/index.js';
import {
  type NamespaceScope,
  type ObjectSyntax,
  PRESENTATION_NAMESPACE,
  resolveTypeName,
  type SourceText,
  suggest,
  type TypeName,
  XAML_NAMESPACE,
  XamlError,
} from '../../syntax/index.js';
import { type Plan, value } from '../plan.js';
import type { Project, XamlType } from '../schema/project.js';
import { findStockType, stockNameOf } from '../schema/stock-types.js';
import { findSystemType, systemTypeNames } from '../schema/system-types.js';
import { isWpfType, wpfTypeNames } from '../wpf/wpf-api.js';

const PRESENTATION_NAMESPACES = /^http:\/\/schemas\.microsoft\.com\/(winfx\/2006|netfx\/200[79])\/xaml\/presentation$/;

export interface PlanOptions {
  readonly project: Project;
  /** Leaves out what is missing, and lists it. */
  readonly isPreview?: boolean;
  /** Lets one of Xamlet's default styles use internal elements. */
  readonly isTheme?: boolean;
  /** Whether the root has members of its own, from a code-behind class. */
  readonly hasCodeBehind?: boolean;
}

/** XAML that is right, but needs something that Xamlet or the project does not have. */
export class MissingError extends XamlError {}

/** What the objects around a place say about the names in it. */
export interface Surroundings {
  /** The type whose properties a Setter or a Trigger names. */
  readonly styled?: XamlType | undefined;
  /** The type whose properties a TemplateBinding names. */
  readonly templated?: XamlType | undefined;
  /** The named elements of the template, for TargetName and SourceName. */
  readonly parts?: ReadonlyMap<string, ObjectSyntax>;
  /** The x:Names so far in this file or template, with their types. */
  readonly names: Map<string, XamlType>;
  readonly inTemplate: boolean;
}

/** The planning of one file. */
export class Planning {
  readonly missing: XamlError[] = [];

  constructor(
    readonly source: SourceText,
    readonly options: PlanOptions,
  ) {}

  /** The line and column, for messages when the file loads. */
  at(offset: number): Plan {
    const { line, column } = this.source.locate(offset);
    return value([line, column]);
  }

  error(offset: number, reason: string): XamlError {
    return this.source.error(offset, reason);
  }

  lacks(offset: number, reason: string): MissingError {
    return new MissingError(this.source.locate(offset), reason);
  }

  unsupported(offset: number, feature: string): MissingError {
    return this.lacks(offset, `Xamlet does not support ${feature} yet.`);
  }

  /** In a preview, lists what `plan` finds missing and returns undefined. */
  optional<T>(plan: () => T): T | undefined {
    try {
      return plan();
    } catch (error) {
      if (!(error instanceof MissingError) || !this.options.isPreview) throw error;
      if (!this.missing.some(({ reason }) => reason === error.reason)) this.missing.push(error);
      return undefined;
    }
  }

  typeInText(text: string, namespaces: NamespaceScope, start: number): XamlType {
    return this.type(resolveTypeName(text, namespaces, start, this.source));
  }

  /** A markup extension may leave the `Extension` off its name, and that name is tried first. */
  type({ namespace, name, start }: TypeName, isExtension = false): XamlType {
    const names = isExtension ? [`${name}Extension`, name] : [name, `${name}Extension`];
    const clrNamespace = /^(?:clr-namespace|using):\s*([^;\s]*)/.exec(namespace)?.[1];
    const isSystem = namespace === XAML_NAMESPACE || /^(System|Microsoft\.Windows)(\.|$)/.test(clrNamespace ?? '');
    const isStock = isSystem || PRESENTATION_NAMESPACES.test(namespace);
    const { project, isTheme } = this.options;
    for (const candidate of names) {
      const type = isStock
        ? ((isSystem ? findSystemType(candidate) : undefined) ?? findStockType(candidate, isTheme))
        : project.findType(clrNamespace ?? '', candidate);
      if (type) return type;
    }

    if (!namespace)
      throw this.error(start, `<${name}> has no XML namespace. Add xmlns="${PRESENTATION_NAMESPACE}" to the root.`);
    if (!isStock) {
      const advice = suggest(name, project.typeNames(), ` ${project.adviceOnType}`);
      throw this.lacks(start, `The type '${name}' of ${clrNamespace ?? namespace} is missing.${advice}`);
    }
    const misspelt = suggest(name, [
      ...wpfTypeNames().map((each) => each.replace(/Extension$/, '')),
      ...systemTypeNames,
    ]);
    if (names.some(isWpfType) || (clrNamespace && !misspelt)) throw this.unsupported(start, name);
    throw this.error(
      start,
      `There is no type '${name}'.${misspelt || ' For a class of your own, use a prefix with clr-namespace.'}`,
    );
  }

  unknownPart(offset: number, name: string, parts: Iterable<string>): XamlError {
    return this.error(
      offset,
      `The template has no part named '${name}'.${suggest(name, parts, " Only a template's triggers can name a part.")}`,
    );
  }

  /** The name by which XAML would write a stock class. */
  stockName(type: PropertyType, start: number): TypeName {
    return { namespace: PRESENTATION_NAMESPACE, name: stockNameOf(type)!, start };
  }

  stock(type: Class): XamlType {
    return findStockType(stockNameOf(type)!, true)!;
  }
}
