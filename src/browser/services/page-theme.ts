import { schemeOf, systemIsDark } from '../../controls/index.js';
import { Reaction } from '../../reactive/index.js';
import { styleSheet } from '../writing/style-sheet.js';

/** What the page draws by itself: the focus ring, and the bars and the selection of a text field. */
const fluentRules = (isDark: boolean): string => `.xamlet {
  color-scheme: ${isDark ? 'dark' : 'light'};
  & [data-ring]:focus-visible { outline: 2px solid ${isDark ? '#fff' : '#1a1a1a'}; outline-offset: -1px; border-radius: 4px; }
  & [data-bars]::-webkit-scrollbar, & [data-bars]::-webkit-scrollbar-corner { background: none; }
  & [data-bars]::-webkit-scrollbar-thumb { background: #8c8c8c padding-box; border: 6px solid #0000; border-radius: 9px; }
}`;

let isFollowing = false;

/** Tells Xamlet whether the person has chosen dark colours, and the page which theme is in force. */
export function followPageTheme(): void {
  if (isFollowing) return;
  isFollowing = true;
  const query = matchMedia('(prefers-color-scheme: dark)');
  systemIsDark.value = query.matches;
  query.addEventListener('change', () => (systemIsDark.value = query.matches));

  let rule: CSSRule | undefined;
  new Reaction(schemeOf, (scheme) => {
    const sheet = styleSheet();
    if (rule) sheet.deleteRule([...sheet.cssRules].indexOf(rule));
    rule =
      scheme === 'None'
        ? undefined
        : sheet.cssRules[sheet.insertRule(fluentRules(scheme === 'Dark'), sheet.cssRules.length)];
  }).run();
}
