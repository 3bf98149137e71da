import { type Class, DependencyProperty, type PropertyType } from '../../properties/index.js';
import { $steps } from '../internals.js';

export type PathStep = (
  | { readonly kind: 'member'; readonly name: string; readonly owner?: Class }
  | { readonly kind: 'property'; readonly name: string; readonly property: DependencyProperty }
  | { readonly kind: 'index'; readonly name: string }
  | { readonly kind: 'current'; readonly name: '/' }
) & {
  /** The type of the values that bindings have read here, as from the rows of a column. Where those differ it is String. */
  seenType?: PropertyType | undefined;
};

const TOKEN = /\s*(?:(\/)|\[((?:\^.|[^\]])*)\]|\.?\s*\(([^)]*)\)|\.?\s*([^\s./[\]()]+)|\.)\s*/y;

/**
 * The way from a binding's source to its value: `Customer.Orders[0].Total`, `(Grid.Row)`, `People/Name`.
 * Each name in parentheses takes the next parameter: a dependency property, or the class that has the member.
 */
export class PropertyPath {
  readonly path: string;
  /** @internal */
  readonly [$steps]: PathStep[] = [];

  constructor(path: string | DependencyProperty = '', ...parameters: (DependencyProperty | Class | undefined)[]) {
    if (path instanceof DependencyProperty) [path, parameters] = [`(${path.toString()})`, [path]];
    this.path = path.trim();
    let used = 0;
    for (let offset = 0; offset < this.path.length; offset = TOKEN.lastIndex) {
      TOKEN.lastIndex = offset;
      const match = TOKEN.exec(this.path);
      if (!match)
        throw new Error(`The path '${path}' has a stray or unclosed bracket. Write it as in Items[0].(Grid.Row).`);
      const [, slash, index, qualified, name] = match;
      if (slash) this[$steps].push({ kind: 'current', name: '/' });
      else if (name) this[$steps].push({ kind: 'member', name });
      else if (index !== undefined) this[$steps].push({ kind: 'index', name: indexText(index) });
      else if (qualified !== undefined) {
        this[$steps].push(qualifiedStep(qualified, parameters[/^\d+$/.test(qualified) ? Number(qualified) : used++]));
      }
    }
  }

  static parse(text: string): PropertyPath {
    return new PropertyPath(text);
  }

  toString(): string {
    return this.path;
  }
}

/** Drops a type in parentheses, as in `[(sys:Int32)2]`, and the carets that escape characters. */
function indexText(text: string): string {
  return text
    .trim()
    .replace(/^\([^)]*\)/, '')
    .replaceAll(/\^(.)/g, '$1');
}

function qualifiedStep(text: string, parameter: DependencyProperty | Class | undefined): PathStep {
  if (parameter instanceof DependencyProperty) return { kind: 'property', name: parameter.name, property: parameter };
  const name = text.slice(text.lastIndexOf('.') + 1).trim();
  return parameter ? { kind: 'member', name, owner: parameter } : { kind: 'member', name };
}
