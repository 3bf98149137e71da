import { PRESENTATION_NAMESPACE, XAML_NAMESPACE } from '../../syntax/index.js';

const PRESENTATION =
  /^http:\/\/schemas\.microsoft\.com\/((winfx\/2006|netfx\/200[79])\/xaml\/presentation|xps\/2005\/06)$/;
const DOT_NET = /^(System|Microsoft\.Windows)(\.|$)/;
/** These have types with the names of WPF's, such as Button and EventTrigger, that are not WPF's. */
const OTHER_LIBRARIES = /^System\.(Drawing|Web|Windows\.(Forms|Interactivity))(\.|$)/;

/** The parts of .NET that Xamlet stands in for. A type of any other part, such as System.IO, is the project's to write. */
const COVERED = /^(Microsoft\.Windows|System\.(Windows|Xaml|Collections|ComponentModel|Globalization))(\.|$)|^System$/;

/** The namespace of what Xamlet adds to WPF. */
export const XAMLET_NAMESPACE = 'urn:xamlet';

/** Where the types of an XML namespace come from: WPF, the rest of .NET, or the project's own code. */
export interface Origin {
  readonly kind: 'presentation' | 'xamlet' | 'system' | 'project';
  readonly clrNamespace: string | undefined;
}

/** The behaviour libraries also have URIs. */
const LIBRARY_URIS = new Map([
  ['http://schemas.microsoft.com/xaml/behaviors', 'Microsoft.Xaml.Behaviors'],
  ['http://schemas.microsoft.com/expression/2010/interactivity', 'System.Windows.Interactivity'],
  ['http://schemas.microsoft.com/expression/2010/interactions', 'Microsoft.Expression.Interactivity'],
]);

/** Whether a `System` namespace is in an assembly that is not one of .NET's, or in a part that has nothing to do with WPF. */
export function isLeftToProject(namespace: string): boolean {
  const { clrNamespace } = originOf(namespace);
  if (clrNamespace && !COVERED.test(clrNamespace)) return true;
  const assembly = /;\s*assembly\s*=\s*([^,;\s]*)/.exec(namespace)?.[1] ?? '';
  return (
    namespace !== XAML_NAMESPACE && !/^(System|Presentation|Windows|mscorlib|netstandard|Microsoft\.)/i.test(assembly)
  );
}

const USUAL: Origin = { kind: 'presentation', clrNamespace: undefined };

export function originOf(namespace: string): Origin {
  if (namespace === PRESENTATION_NAMESPACE) return USUAL;
  const clrNamespace = LIBRARY_URIS.get(namespace) ?? /^(?:clr-namespace|using):\s*([^;\s]*)/.exec(namespace)?.[1];
  if (PRESENTATION.test(namespace)) return USUAL;
  if (namespace === XAMLET_NAMESPACE) return { kind: 'xamlet', clrNamespace };
  const isDotNet = !!clrNamespace && DOT_NET.test(clrNamespace) && !OTHER_LIBRARIES.test(clrNamespace);
  return { kind: isDotNet || namespace === XAML_NAMESPACE ? 'system' : 'project', clrNamespace };
}
