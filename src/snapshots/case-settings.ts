/** One change that a case makes to its view. */
export type CaseStep =
  | { readonly do: 'resize'; readonly size: readonly [number, number] }
  | { readonly do: 'set' | 'setCurrent'; readonly element: string; readonly property: string; readonly value: string }
  | { readonly do: 'clear'; readonly element: string; readonly property: string }
  | { readonly do: 'resource'; readonly element: string; readonly key: string; readonly xaml?: string }
  | { readonly do: 'data'; readonly path: string; readonly value: unknown }
  | { readonly do: 'insert'; readonly path: string; readonly index: number; readonly value: unknown }
  | { readonly do: 'remove'; readonly path: string; readonly index: number }
  | { readonly do: 'move'; readonly path: string; readonly index: number; readonly to: number }
  | { readonly do: 'seek'; readonly key: string; readonly seconds: number }
  | { readonly do: 'press'; readonly keys: string }
  | { readonly do: 'click'; readonly element: string; readonly at?: readonly [number, number]; readonly keys?: string };

/** The content of NAME.case.json. */
export interface CaseSettings {
  readonly size?: readonly [width: number, height: number];
  readonly app?: string;
  readonly data?: unknown;
  readonly watch?: readonly string[];
  readonly steps?: readonly CaseStep[];
}
