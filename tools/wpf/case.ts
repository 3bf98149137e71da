/** Width and height, or x and y. */
export type Pair = readonly [number, number];

/** A change that is made to a view, after which a frame is recorded. */
export type Step =
  | { do: 'resize'; size: Pair }
  | { do: 'set' | 'setCurrent'; element: string; property: string; value: string }
  | { do: 'clear'; element: string; property: string }
  | { do: 'resource'; element: string; key: string; xaml?: string }
  | { do: 'data'; path: string; value: unknown }
  | { do: 'insert'; path: string; index: number; value: unknown }
  | { do: 'remove'; path: string; index: number }
  | { do: 'move'; path: string; index: number; to: number }
  | { do: 'seek'; key: string; seconds: number }
  | { do: 'press'; keys: string }
  | { do: 'click'; element: string; at?: Pair; keys?: string };

/** The content of a `NAME.case.json` file. README.md explains each member. */
export interface CaseSettings {
  size?: Pair;
  app?: string;
  data?: unknown;
  watch?: readonly string[];
  steps?: readonly Step[];
  tolerance?: number;
  picture?: boolean;
}
