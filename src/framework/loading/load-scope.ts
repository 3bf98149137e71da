import type { DependencyProperty } from '../../properties/index.js';
import { locateError, type SourceLocation } from '../../syntax/index.js';
import { reportProblem } from '../dispatch/problems.js';
import type { LogicalElement } from '../elements/logical-element.js';
import type { ResourceDictionary } from '../resources/resource-dictionary.js';

/** A line and a column. */
export type Position = readonly [line: number, column: number];

/** Makes one value of a XAML file. */
export type Build = (scope: LoadScope) => unknown;

/** Does one thing to an object that is being built. */
export type Step = (target: object, scope: LoadScope) => void;

/** Thrown by a reference to a name that comes later in the file. */
export class NotYetNamed extends Error {}

/** Thrown in a preview when an object lacks something that it cannot do without. The object is left out. */
export class LeftOut extends Error {}

/** The dictionaries around a place in the file, innermost first. StaticResource searches them. */
export interface Ambient {
  readonly dictionary: ResourceDictionary;
  readonly outer: Ambient | undefined;
  /** Inside one of the dictionary's resources: how many come before that one. */
  readonly place?: number;
}

/** One loading of a XAML file. */
export interface LoadedFile {
  readonly name: string;
  /** Whether what is missing is listed and left out, and not an error. */
  readonly isPreview: boolean;
  /** The file's root object, whose methods handle its events. */
  root: object | undefined;
}

/** The state of building one tree: a file's, or one copy of a template's. */
export class LoadScope {
  /** The member being set, for a markup extension to see. */
  targetObject: object | undefined = undefined;
  targetProperty: DependencyProperty | string | undefined = undefined;
  #waiting: (() => void)[] = [];

  constructor(
    readonly file: LoadedFile,
    public ambient: Ambient | undefined,
    readonly names: Map<string, unknown>,
    readonly templatedParent: LogicalElement | null,
    /** Values that all copies of a template share. */
    readonly shared: Map<Build, unknown> | undefined,
  ) {}

  locate([line, column]: Position): SourceLocation {
    return { file: this.file.name, line, column };
  }

  /** Puts `action` off until the whole tree is built. */
  later(action: () => void): void {
    this.#waiting.push(action);
  }

  finish(): void {
    for (const action of this.#waiting) action();
    this.#waiting = [];
  }

  /** Throws for something that the file needs and the project lacks. A preview only lists it. */
  missing(error: unknown, at: Position): void {
    const located = locateError(error, this.locate(at));
    if (!this.file.isPreview) throw located;
    reportProblem({ severity: 'missing', message: located.message });
  }
}
