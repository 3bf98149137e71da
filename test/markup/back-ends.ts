// The two ways to load XAML, behind one signature, so that each case tests both.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { XamlReader } from 'xamlet';
import { xamlet } from 'xamlet/vite';
import { withNamespaces } from '../support/xaml.js';
import { linkPackage, writeProject } from '../tooling/projects.js';

const TYPES = `import { attachedProperty, Control, dependencyProperty, MarkupExtension } from 'xamlet';

  export enum Mood { Calm = 'Calm', Cross = 'Cross' }

  export class Person {
    static readonly xaml = { content: 'Pets' };
    static readonly nobody = 'no one';
    name = '';
    age = 0;
    isAdult = false;
    friend: unknown = null;
    pets: unknown[] = [];
  }

  export class Gauge extends Control {
    static readonly levelProperty = dependencyProperty(this, 'Level', Number);
    static readonly moodProperty = dependencyProperty(this, 'Mood', Mood);
    static readonly rankProperty = attachedProperty(this, 'Rank', Number);
  }

  export class JoinExtension extends MarkupExtension {
    separator = '+';
    parts: unknown[];
    constructor(...parts: unknown[]) { super(); this.parts = parts; }
    provideValue(): string { return this.parts.join(this.separator); }
  }`;

const SHARED = '<ResourceDictionary><sys:String x:Key="shared">from afar</sys:String></ResourceDictionary>';

/** Each back end as a function from XAML to its root. `types` has the classes of the `local` prefix. */
export function backEnds(preview = false) {
  const types = {};
  let root, server;
  let count = 0;
  beforeAll(async () => {
    root = linkPackage(writeProject({ 'types.ts': TYPES, 'Shared.xaml': SHARED }));
    server = await createServer({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [xamlet({ preview })],
      ssr: { external: ['xamlet'] },
      server: { middlewareMode: true, ws: false, watch: null },
    });
    Object.assign(types, await server.ssrLoadModule('/types.ts'));
  });
  afterAll(() => server.close());

  const readFile = (uri) => (uri === 'Shared.xaml' ? withNamespaces(SHARED) : undefined);
  const loaders = {
    XamlReader: async (xaml) => XamlReader.parse(withNamespaces(xaml), { file: 'Case.xaml', types, readFile, preview }),
    async compiler(xaml) {
      const file = `${count++}Case.xaml`;
      writeFileSync(join(root, file), withNamespaces(xaml));
      return new (await server.ssrLoadModule(`/${file}`)).default();
    },
  };
  return { types, loaders: Object.entries<(xaml: string) => Promise<unknown>>(loaders) };
}
