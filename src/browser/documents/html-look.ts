import type { Run } from '../../controls/index.js';
import type { Paragraph } from '../../documents/index.js';
import { TextDecorationCollection, Thickness } from '../../media/index.js';
import { brushOf, familyOf, fontSizeOf, lengthOf } from './html-styles.js';

type RunLook = Partial<
  Pick<
    Run,
    | 'fontFamily'
    | 'fontSize'
    | 'fontWeight'
    | 'fontStyle'
    | 'foreground'
    | 'background'
    | 'baselineAlignment'
    | 'textDecorations'
  >
>;
type ParagraphLook = Partial<
  Pick<Paragraph, 'textAlignment' | 'flowDirection' | 'background' | 'margin' | 'textIndent'>
>;

/** What the elements around a piece of pasted HTML give to its runs and paragraphs. What they leave unsaid is absent. */
export interface Look {
  readonly run: RunLook;
  readonly paragraph: ParagraphLook;
  /** The size of the font, also where no element has set one. */
  readonly em: number;
  readonly keepsSpaces: boolean;
  readonly keepsLines: boolean;
  /** The address of the link that it is in. */
  readonly link?: string;
}

const WEIGHTS = ['Thin', 'ExtraLight', 'Light', 'Normal', 'Medium', 'SemiBold', 'Bold', 'ExtraBold', 'Black'] as const;
const WEIGHT_WORDS: Readonly<Record<string, number>> = { lighter: 300, normal: 400, bold: 700, bolder: 700 };
const LINES = { underline: 'Underline', 'line-through': 'Strikethrough', overline: 'OverLine' } as const;

/** `outer`, with those members of `own` that have a value. */
function over<T extends object>(outer: T, own: { [Key in keyof T]: T[Key] | undefined }): T {
  return { ...outer, ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)) };
}

function runLook(css: CSSStyleDeclaration, { run, em }: Look, isBlock: boolean): RunLook {
  const weight = WEIGHT_WORDS[css.fontWeight] ?? Number.parseFloat(css.fontWeight);
  // As in CSS, a line cannot be taken off by an element inside the one that draws it.
  const lines = Object.entries(LINES).flatMap(([word, line]) =>
    css.textDecorationLine.includes(word) || run.textDecorations?.locations.includes(line) ? line : [],
  );
  return over(run, {
    fontFamily: familyOf(css.fontFamily),
    fontSize: fontSizeOf(css.fontSize, em),
    fontWeight: WEIGHTS[Math.max(1, Math.min(Math.round(weight / 100), 9)) - 1],
    fontStyle: ({ normal: 'Normal', italic: 'Italic', oblique: 'Oblique' } as const)[css.fontStyle],
    foreground: brushOf(css.color),
    background: isBlock ? undefined : brushOf(css.backgroundColor),
    baselineAlignment: ({ sub: 'Subscript', super: 'Superscript' } as const)[css.verticalAlign],
    textDecorations: lines.length > 0 ? new TextDecorationCollection(lines) : undefined,
  });
}

function paragraphLook(css: CSSStyleDeclaration, outer: ParagraphLook, em: number): ParagraphLook {
  const flowDirection = ({ ltr: 'LeftToRight', rtl: 'RightToLeft' } as const)[css.direction];
  // WPF's Left is the side on which a line starts.
  const [left, right] =
    (flowDirection ?? outer.flowDirection) === 'RightToLeft'
      ? (['Right', 'Left'] as const)
      : (['Left', 'Right'] as const);
  const [indent, top, bottom] = [css.marginLeft || css.marginInlineStart, css.marginTop, css.marginBottom]
    .map((side) => lengthOf(side, em))
    .map((length) => length && Math.max(0, length));
  const start = (outer.margin?.left || 0) + (indent ?? 0);
  const hasMargin = start > 0 || top !== undefined || bottom !== undefined;
  return over(outer, {
    flowDirection,
    textAlignment: ({ left, right, start: 'Left', end: 'Right', center: 'Center', justify: 'Justify' } as const)[
      css.textAlign
    ],
    background: brushOf(css.backgroundColor),
    margin: hasMargin ? new Thickness(start, top ?? NaN, 0, bottom ?? NaN) : undefined,
    textIndent: lengthOf(css.textIndent, em) || undefined,
  });
}

/** The look inside an element that has these declarations. */
export function lookInside(css: CSSStyleDeclaration, outer: Look, isBlock: boolean): Look {
  const run = runLook(css, outer, isBlock);
  const em = run.fontSize ?? outer.em;
  const spaces = css.getPropertyValue('white-space-collapse') || css.whiteSpace;
  return {
    ...outer,
    run,
    em,
    paragraph: isBlock ? paragraphLook(css, outer.paragraph, em) : outer.paragraph,
    keepsSpaces: spaces ? /^(preserve|pre|pre-wrap|break-spaces)$/.test(spaces) : outer.keepsSpaces,
    keepsLines: spaces ? /^(pre|break)/.test(spaces) : outer.keepsLines,
  };
}
