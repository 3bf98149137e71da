// A checked file in the terms of TypeScript's content mapper protocol.
import { SpanMapFeature as Feature, SpanMapKind } from 'typescript/ast';
import type { CheckScript, Projection } from './check-script.js';
import type { Fault } from './fault.js';

const [IGNORE, EXPECT] = [0, 1];
const FEATURES: Readonly<Record<Projection['purpose'], number>> = {
  check: Feature.None,
  navigation:
    Feature.Hover | Feature.Definition | Feature.TypeDefinition | Feature.References | Feature.DocumentHighlights,
  completion: Feature.Completion,
};

/**
 * A fault is a directive that expects an error where there is none, and so is reported in our own words. The protocol's
 * plain diagnostics would not do: they count as errors of syntax, and hide every other error of the program.
 */
export function mappedScript(
  { text, projections, rules }: CheckScript,
  faults: readonly Fault[],
  original: string,
  shift: number,
): object {
  const padded = text + ';\n'.repeat(faults.length);
  const certain = faults.map((fault, index) => ({
    from: text.length + index * 2,
    to: text.length + index * 2 + 1,
    fault,
  }));
  const expected = [...rules, ...certain];
  // Text with an entity or an escape in it is not where the parser's offsets say.
  const placed = projections.filter(({ word }) => original.startsWith(word.text, word.start + shift));
  const heard = [...expected, ...placed.filter(({ purpose }) => purpose === 'check')].sort((a, b) => a.from - b.from);
  const ignored = [...heard, { from: padded.length }].flatMap(({ from }, index) => {
    const after = heard[index - 1]?.to ?? 0;
    return from > after ? [[0, 0, after, from, IGNORE]] : [];
  });
  return {
    extension: '.ts',
    text: padded,
    mappings: placed.map(({ from, to, word, purpose }) => {
      const isSame = text.slice(from, to) === word.text;
      return [
        from,
        to - from,
        word.start + shift,
        word.text.length,
        isSame ? SpanMapKind.Verbatim : text[from] === '"' ? SpanMapKind.Atom : SpanMapKind.Alias,
        FEATURES[purpose],
      ];
    }),
    diagnosticDirectives: {
      unusedExpectDirectiveDiagnostics: expected.map(({ fault }) => ({ code: 1, messageText: fault.message })),
      directives: [
        ...ignored,
        ...expected.map(({ from, to, fault }, index) => [
          fault.start + shift,
          Math.min(fault.length, original.length - fault.start - shift),
          from,
          to,
          EXPECT,
          index,
        ]),
      ].sort((a, b) => a[2]! - b[2]!),
    },
  };
}
