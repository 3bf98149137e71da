import { type CsType, isNumber, kindOf, named } from './cs-type.js';
import { type Node, partOf, partsOf, quoted, untranslated } from './csharp.js';
import { type Code, primary, type Scope } from './scope.js';

const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  0: '\0',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
  e: '\x1b',
};

function unescaped(text: string): string {
  return text.replaceAll(
    /\\(?:u([\da-fA-F]{4})|U([\da-fA-F]{8})|x([\da-fA-F]{1,4})|(.))/g,
    (_, short?: string, long?: string, any?: string, letter = '') =>
      letter
        ? (ESCAPES[letter as string] ?? (letter as string))
        : String.fromCodePoint(parseInt((short ?? long ?? any)!, 16)),
  );
}

export function literal({ type, text }: Node): Code | undefined {
  const string = (value: string): Code => ({ text: quoted(value), type: named('string') });
  if (type === 'null_literal') return { text: 'null' };
  if (type === 'boolean_literal') return { text, type: named('bool') };
  if (type === 'string_literal') return string(unescaped(text.slice(1, -1)));
  if (type === 'character_literal') return { ...string(unescaped(text.slice(1, -1))), type: named('char') };
  if (type === 'verbatim_string_literal') return string(text.slice(2, -1).replaceAll('""', '"'));
  if (type === 'integer_literal')
    return { text: text.replace(/[ul]+$/i, '').replace(/^0+(?=\d)/, ''), type: named('int') };
  return type === 'real_literal' ? { text: text.replace(/[fdm]$/i, ''), type: named('double') } : undefined;
}

export function formatted(scope: Scope, value: Code, format = 'undefined'): Code {
  const { module } = scope;
  return {
    text: `${module.use('formatValue')}(${value.text}, ${format}, ${module.use('CultureInfo')}.currentCulture)`,
    type: named('string'),
  };
}

/** A value as C# puts it into a string: null as nothing, and a date or a boolean in .NET's way. */
export function asText(scope: Scope, value: Code): Code {
  const { member, type } = value;
  if (kindOf(type) === 'date' || kindOf(type) === 'boolean') return formatted(scope, value);
  const startsNull = (kind: CsType | undefined): boolean =>
    kindOf(kind) === 'string' && !!member && !(member.mergedInto ?? member).initializer;
  return startsNull(type) || (type?.isNullable && (isNumber(type) || kindOf(type) === 'string'))
    ? { text: `${primary(value)} ?? ''`, type, form: 'loose' }
    : value;
}

export function interpolated(scope: Scope, node: Node, translate: (node: Node) => Code): Code {
  const opening = /^[$@]+"*/.exec(node.text)![0];
  if (opening.endsWith('"""')) untranslated();
  const parts = partsOf(node).map((part) => {
    if (part.type === 'interpolation') {
      if (partOf(part, 'interpolation_alignment_clause')) untranslated();
      const [value, format] = [translate(partsOf(part)[1]!), partOf(part, 'interpolation_format_clause')];
      return `\${${(format ? formatted(scope, value, quoted(unescaped(format.text.slice(1)))) : asText(scope, value)).text}}`;
    }
    if (part.type.startsWith('interpolation_')) return '';
    const text = (opening.includes('@') ? part.text.replaceAll('""', '"') : unescaped(part.text)).replaceAll(
      /([{}])\1/g,
      '$1',
    );
    return JSON.stringify(text)
      .slice(1, -1)
      .replaceAll('\\"', '"')
      .replaceAll(/`|\$(?=\{)/g, '\\$&');
  });
  return { text: `\`${parts.join('')}\``, type: named('string') };
}
