import { Application } from '../../controls/index.js';
import {
  $isDeclared,
  $nameScope,
  $treeChildren,
  type Build,
  create,
  EventSource,
  LogicalElement,
  type LoadScope,
  MarkupExtension,
  type Position,
  ResourceDictionary,
  type Step,
} from '../../framework/index.js';
import { type Class, DependencyObject } from '../../properties/index.js';
import { AppliedSteps, detach } from './applied-steps.js';
import { byIdentity, noteHandlers, release, type Restorer, stateOf } from './element-state.js';

/** One of the project's objects that a file has made. */
interface Made {
  readonly object: object;
  /** Changes with the attributes and the content of its tag. */
  readonly version: string;
  readonly applied?: AppliedSteps | undefined;
}

const loadedFiles = new WeakMap<object, LoadedFile>();

/** A dictionary is made anew by each file that merges it, so what it has made is found by its file. */
const madeByDictionaries = new Map<string, Map<string, Made>>();

/** The content of one XAML file in one object, which can be loaded again in place. */
export class LoadedFile {
  /** By class and place in the file. */
  readonly made = new Map<string, Made>();
  /** What may be used again, each once. */
  readonly spare: Map<string, Made>;
  #applied: AppliedSteps | undefined;
  /** Outlasts a reload that fails. */
  #state: Map<string, Restorer> | undefined;

  constructor(
    readonly root: object,
    private readonly file: string,
  ) {
    loadedFiles.set(root, this);
    this.spare = (root instanceof ResourceDictionary && madeByDictionaries.get(file)) || new Map();
  }

  load(loadContent: (root: object) => void): void {
    const { root } = this;
    this.#applied = root instanceof EventSource ? new AppliedSteps(root) : undefined;
    try {
      loadContent(root);
    } finally {
      this.#applied?.end();
    }
    if (!(root instanceof LogicalElement)) return;
    for (const named of root[$nameScope]!.values())
      if (named instanceof LogicalElement && named !== root) noteHandlers(named);
  }

  /** Offers what it has made to the next loading of its file. */
  offerObjects(): void {
    for (const [key, made] of this.made) this.spare.set(key, made);
    if (this.root instanceof ResourceDictionary) madeByDictionaries.set(this.file, this.spare);
  }

  reload(loadContent: (root: object) => void): void {
    const { root } = this;
    this.offerObjects();
    if (root instanceof ResourceDictionary) {
      root.mergedDictionaries.clear();
      root.clear();
      return this.load(loadContent);
    }
    const old = this.#ownElements();
    this.#state ??= new Map([...byIdentity(old)].map(([identity, element]) => [identity, stateOf(element)]));
    for (const { object } of this.made.values()) if (object instanceof LogicalElement) detach(object);
    release(old);
    this.made.clear();
    const loadAgain = (): void => {
      if (root instanceof LogicalElement) root[$nameScope]?.clear();
      if (root instanceof Application || root instanceof LogicalElement) root.resources = new ResourceDictionary();
      this.load(loadContent);
    };
    if (this.#applied) this.#applied.replace(loadAgain);
    else loadAgain();
    for (const [identity, element] of byIdentity(this.#ownElements())) this.#state.get(identity)?.(element);
    this.#state = undefined;
  }

  /** The elements that this file has declared, and makes anew each time. */
  #ownElements(): LogicalElement[] {
    const kept = new Set([...this.made.values()].map(({ object }) => object));
    const within = (parent: LogicalElement): LogicalElement[] =>
      parent[$treeChildren]()
        .filter((child) => child[$isDeclared] && !child.templatedParent && !loadedFiles.has(child))
        .flatMap((child) => [...(kept.has(child) ? [] : [child]), ...within(child)]);
    return this.root instanceof LogicalElement ? within(this.root) : [];
  }
}

/** Makes one of the project's objects. After a reload it is the same view or view model, with its state. */
export function reusable(key: string, version: string, type: Class, at: Position, steps: readonly Step[]): Build {
  const Type = type as new () => object;
  const fresh = create(type, at, steps);
  const isElement = Type.prototype instanceof LogicalElement;
  const isPlain = ![DependencyObject, MarkupExtension, ResourceDictionary].some(
    (base) => Type.prototype instanceof base,
  );

  const setUp = (element: LogicalElement, file: LoadedFile, scope: LoadScope): void => {
    const applied = new AppliedSteps(element);
    file.made.set(key, { object: element, version, applied });
    try {
      // A constructor that returns an object gives that object.
      create(
        function () {
          return element;
        } as never,
        at,
        steps,
      )(scope);
    } finally {
      applied.end();
    }
  };

  return (scope) => {
    const file = loadedFiles.get(scope.file.root!);
    if (!file || file.made.has(key) || !(isElement || isPlain)) return fresh(scope);
    const spare = file.spare.get(key);
    file.spare.delete(key);
    if (isPlain) {
      const object = spare?.version === version ? spare.object : (fresh(scope) as object);
      file.made.set(key, { object, version });
      return object;
    }
    const element = (spare?.object ??
      create(
        function () {
          return new Type();
        } as never,
        at,
        [],
      )(scope)) as LogicalElement;
    if (spare) spare.applied!.replace(() => setUp(element, file, scope));
    else setUp(element, file, scope);
    return element;
  };
}
