import type { Class, PropertyType } from '../../properties/index.js';
import {
  editDistance,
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
import { isLeftToProject, type Origin, originOf } from '../schema/origin.js';
import type { Project, XamlType } from '../schema/project.js';
import { findOwnType, findStockType, ownTypeNames, stockNameOf } from '../schema/stock-types.js';
import { findSystemType, systemTypeNames } from '../schema/system-types.js';
import { isUnlistedWpfType, isWpfType, wpfTypeNames } from '../wpf/wpf-api.js';

const LANGUAGE_TYPES = ['Array', 'Null', 'Reference', 'Static', 'Type', 'XData'];

export interface PlanOptions {
  readonly project: Project;
  /** Leaves out what is missing, and lists it. */
  readonly isPreview?: boolean;
  /** Has a preview go on after any fault that it can, and list every place. */
  readonly isCheck?: boolean;
  /** Lets one of Xamlet's default styles use internal elements. */
  readonly isTheme?: boolean;
  /** Whether the root has members of its own, from a code-behind class. */
  readonly hasCodeBehind?: boolean;
}

/** XAML that is right, but needs something that Xamlet or the project does not have. */
export class MissingError extends XamlError {
  need: Need | undefined;
}

/** A value of the right type that its property does not take, such as a negative width. */
export class RefusedValueError extends XamlError {}

/** What is missing, for a report that sorts such things. */
export interface Need {
  readonly kind: 'feature' | 'type' | 'handler' | 'file' | 'resource';
  readonly name: string;
  /** For a type that is named as if it were WPF's. */
  readonly isUnprefixed?: boolean;
}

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

/** How many objects are planned one inside another, before the rest wait for an empty stack. */
const MAX_RECURSION = 64;

/** The planning of one file. */
export class Planning {
  readonly missing: XamlError[] = [];
  #depth = 0;
  readonly #postponed: (() => void)[] = [];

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

  lacks(offset: number, reason: string, need: Need): MissingError {
    return Object.assign(new MissingError(this.source.locate(offset), reason), { need });
  }

  unsupported(offset: number, feature: string): MissingError {
    return this.lacks(offset, `Xamlet does not support ${feature} yet.`, { kind: 'feature', name: feature });
  }

  /** In a preview, lists what `plan` finds missing and returns undefined. */
  optional<T>(plan: () => T): T | undefined {
    try {
      return plan();
    } catch (error) {
      const { isPreview, isCheck } = this.options;
      if (!(error instanceof (isCheck ? XamlError : MissingError)) || !isPreview) throw error;
      const told = isCheck ? 'message' : 'reason';
      if (!this.missing.some((each) => each[told] === error[told])) this.missing.push(error);
      return undefined;
    }
  }

  /**
   * The steps of an object, as `plan` gives them. Deep in a file, the list is empty at first, and is filled once the outermost
   * object is done, unless a fault in the steps has to reach the caller, as `isUrgent` says.
   */
  stepsInside(plan: () => Plan[], isUrgent: boolean): Plan[] {
    if (this.#depth >= MAX_RECURSION && !isUrgent) {
      const steps: Plan[] = [];
      this.#postponed.push(() => this.optional(plan)?.forEach((step) => steps.push(step)));
      return steps;
    }
    this.#depth++;
    try {
      const steps = plan();
      if (this.#depth === 1) while (this.#postponed.length > 0) this.#postponed.shift()!();
      return steps;
    } finally {
      this.#depth--;
    }
  }

  typeInText(text: string, namespaces: NamespaceScope, start: number): XamlType {
    return this.type(resolveTypeName(text, namespaces, start, this.source));
  }

  type(written: TypeName, isExtension = false): XamlType {
    const type = this.findType(written, isExtension);
    if (!type) throw this.#unknownType(written, originOf(written.namespace));
    return type;
  }

  /** A markup extension may leave the `Extension` off its name, and that name is tried first. */
  findType(written: TypeName, isExtension = false): XamlType | undefined {
    const { name } = written;
    const origin = originOf(written.namespace);
    const { project, isTheme } = this.options;
    const candidates = isExtension ? [`${name}Extension`, name] : [name, `${name}Extension`];
    for (const candidate of candidates) {
      const type =
        origin.kind === 'project'
          ? project.findType(origin.clrNamespace ?? written.namespace, candidate)
          : origin.kind === 'xamlet'
            ? findOwnType(candidate)
            : ((origin.kind === 'system' ? findSystemType(candidate) : undefined) ?? findStockType(candidate, isTheme));
      if (type) return type;
    }
    // A project may put a class of its own in one of .NET's namespaces, or through XmlnsDefinition in WPF's.
    if ((origin.kind !== 'system' && origin.kind !== 'presentation') || candidates.some(isWpfType)) return undefined;
    return candidates.map((candidate) => project.findType(origin.clrNamespace ?? '', candidate)).find(Boolean);
  }

  #unknownType({ namespace, name, start }: TypeName, { kind, clrNamespace }: Origin): XamlError {
    const { project } = this.options;
    if (!namespace)
      return this.error(start, `<${name}> has no XML namespace. Add xmlns="${PRESENTATION_NAMESPACE}" to the root.`);
    if (kind === 'project' || (kind === 'system' && isLeftToProject(namespace))) {
      const misspelt = clrNamespace === undefined && suggest(namespace, [PRESENTATION_NAMESPACE]);
      const need = { kind: 'type', name: clrNamespace ? `${clrNamespace}.${name}` : name } as const;
      if (misspelt && isWpfType(name))
        return this.lacks(start, `The namespace '${namespace}' is unknown.${misspelt}`, need);
      const advice = suggest(name, project.typeNames(), ` ${project.adviceOnType}`);
      return this.lacks(start, `The type '${name}' of ${clrNamespace ?? namespace} is missing.${advice}`, need);
    }
    if (kind === 'xamlet')
      return this.error(
        start,
        `Xamlet adds no type '${name}'.${suggest(name, ownTypeNames(), ' For a type of WPF, drop the prefix.')}`,
      );
    if (isWpfType(name) || isWpfType(`${name}Extension`) || isUnlistedWpfType(name))
      return this.unsupported(start, name);
    if (clrNamespace) {
      // .NET has far more types than are listed here, so only a near miss of a primitive is taken for a mistake.
      const misspelt = clrNamespace === 'System' && isSlipFor(name, systemTypeNames) && suggest(name, systemTypeNames);
      return misspelt ? this.error(start, `There is no type '${name}'.${misspelt}`) : this.unsupported(start, name);
    }
    const known = namespace === XAML_NAMESPACE ? [...LANGUAGE_TYPES, ...systemTypeNames] : wpfTypeNames();
    const advice = suggest(
      name,
      known.map((each) => each.replace(/Extension$/, '')),
      ' For a class of your own, use a prefix with clr-namespace.',
    );
    const reason = `There is no type '${name}'.${advice}`;
    // Through XmlnsDefinition, a project's own types can be in WPF's namespace.
    const mayBeOwn = kind === 'presentation' && !isSlipFor(name, known);
    return mayBeOwn ? this.lacks(start, reason, { kind: 'type', name, isUnprefixed: true }) : this.error(start, reason);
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

/** Whether a name is so near a known one that it must be a mistake for it. */
function isSlipFor(name: string, known: readonly string[]): boolean {
  return known.some(
    (each) => Math.abs(each.length - name.length) <= 1 && editDistance(each.toLowerCase(), name.toLowerCase()) <= 1,
  );
}

/** Finds types as the planner does, and gives undefined where that has a fault to tell. */
export function typeFinder(
  source: SourceText,
  project: Project,
): (written: TypeName, isExtension?: boolean) => XamlType | undefined {
  const planning = new Planning(source, { project });
  return (written, isExtension) => planning.findType(written, isExtension);
}
