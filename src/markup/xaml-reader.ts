import { type Build, load, reportMissing } from '../framework/index.js';
import type { PropertyType } from '../properties/index.js';
import { decodeXml, SourceText } from '../syntax/index.js';
import { deepPiecesOf, type Plan, value } from './plan.js';
import { planRoot } from './planner/document.js';
import { behaviorTypeNames, findBehaviorType } from './schema/behavior-types.js';
import type { Project } from './schema/project.js';
import { stockExports, typeFor } from './schema/stock-types.js';

export interface XamlReaderOptions {
  /** The file's name, for messages. */
  readonly file?: string;
  /** The classes and enums that `clr-namespace:` names stand for. The XAML can reach no others of yours. */
  readonly types?: Readonly<Record<string, object>>;
  /** Gives the XAML of a file that a dictionary's Source names. */
  readonly readFile?: (uri: string) => string | undefined;
  /** Shows placeholders for what is missing, and reports it as a problem, and does not throw. */
  readonly preview?: boolean;
}

/** Loads XAML at run time. It brings in every stock type, so a view that is known at build time should be imported. */
export const XamlReader = {
  /** Builds the root object of some XAML, given as text or as the bytes of a file. Throws a `XamlError` for a fault. */
  parse<T = unknown>(xaml: string | Uint8Array, options: XamlReaderOptions = {}): T {
    return read(xaml, options, []) as T;
  },
};

function read(xaml: string | Uint8Array, options: XamlReaderOptions, including: readonly string[]): unknown {
  const { file = 'XAML', preview = false } = options;
  const source = new SourceText(file, typeof xaml === 'string' ? xaml : decodeXml(xaml, file));
  const { build, missing } = planRoot(source, {
    project: projectOf(options, [...including, file]),
    isPreview: preview,
  });
  reportMissing(missing.map(({ message }) => message));
  return load(file, preview, evaluate(build) as Build);
}

function projectOf(options: XamlReaderOptions, including: readonly string[]): Project {
  const { types = {}, readFile } = options;
  return {
    findType(clrNamespace, name) {
      const own = Object.hasOwn(types, name) ? typeFor(name, types[name] as PropertyType) : undefined;
      return findBehaviorType(clrNamespace, name) ?? (own && { ...own, declares: () => false });
    },
    typeNames: () => [...Object.keys(types), ...behaviorTypeNames],
    findView(file) {
      const xaml = readFile?.(file);
      if (xaml === undefined) return undefined;
      // A constructor that returns an object gives that object, so this stands in for the file's class.
      return value(function (): unknown {
        if (including.includes(file))
          throw new Error(`These files include each other: ${[...including, file].join(' → ')}.`);
        return read(xaml, { ...options, file }, including);
      });
    },
    findAsset: value,
    adviseOnFile: () => " Supply it through XamlReader's readFile option.",
    adviceOnType: "Pass it in XamlReader's types option.",
  };
}

function evaluate(root: Plan): unknown {
  const pieces = new Map<Plan, unknown>();
  const valueOf = (plan: Plan): unknown => {
    switch (plan.kind) {
      case 'value':
        return plan.value;
      case 'member':
        return Reflect.get(valueOf(plan.owner) as object, plan.key);
      case 'call':
        return (
          pieces.get(plan) ??
          (stockExports.get(plan.step) as (...parameters: unknown[]) => unknown)(...plan.parameters.map(valueOf))
        );
      case 'list':
        return plan.items.map(valueOf);
      case 'record':
        return Object.fromEntries(Object.entries(plan.fields).map(([key, field]) => [key, valueOf(field)]));
      case 'import':
        throw new Error('XamlReader cannot import modules.');
    }
  };
  for (const piece of deepPiecesOf(root)) pieces.set(piece, valueOf(piece));
  return valueOf(root);
}
