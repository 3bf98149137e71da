// Writes docs/compatibility.md, and the tables of members in docs/differences.md, from Xamlet's descriptions of its types,
// its list of the members that do less than in WPF, and the recorded listing of WPF's types.
//   npm run compatibility [-- --check]
import { readFileSync, writeFileSync } from 'node:fs';
import { findMember } from '#layers/framework';
import { findStockType, isIgnoredMember, type Limitation, LIMITED_MEMBERS } from '#layers/markup';
import { memberKey } from '#layers/syntax';

interface WpfType {
  readonly base?: string;
  readonly enum?: string[];
  readonly statics?: string[];
  readonly properties?: Record<string, { readonly readOnly?: boolean }>;
  readonly attached?: object;
  readonly events?: object;
}

const api: Record<string, WpfType> = JSON.parse(readFileSync(new URL('wpf/api.json', import.meta.url), 'utf8'));
const ancestry = (name = ''): string[] => (api[name] ? [name, ...ancestry(api[name].base)] : []);

const SECTIONS: readonly [heading: string, bases: RegExp][] = [
  ['3D', /3D|^(Camera|Material|Quaternion\w*)$/],
  ['Elements', /^(Visual|ContentElement)$/],
  ['Brushes, geometry, animation and other shared values', /^Freezable$/],
  ['Other types', /./],
];

function sectionOf(name: string): string {
  if (api[name]!.enum) return 'Enums';
  return SECTIONS.find(([, bases]) => ancestry(name).some((base) => bases.test(base)))![0];
}

/** Whether XAML finds a property, an attached property or an event on one of Xamlet's types. */
function hasMember(type: string, member: string): boolean {
  const { loaded, described } = findStockType(type) ?? {};
  if (described && (findMember(described, member) || memberKey(Object(described.prototype), member))) return true;
  // An object that has no routed events has a method to subscribe with, such as `onStatusChanged`.
  const isSubscribed = member in (api[type]?.events ?? {}) && !ancestry(type).includes('DependencyObject');
  if (isSubscribed && memberKey(Object(described?.prototype), `On${member}`)) return true;
  return memberKey(Object(loaded), `${member}Event`) !== undefined;
}

/** A type's own members that XAML can name, each with whether Xamlet has it. A read-only one is for code and bindings. */
function membersOf(name: string): [member: string, isThere: boolean][] {
  const { properties = {}, attached = {}, events = {}, statics = [], enum: values = [] } = api[name]!;
  const { loaded } = findStockType(name)!;
  const settable = Object.keys(properties).filter((member) => !properties[member]!.readOnly);
  return [
    ...[...new Set([...settable, ...Object.keys(attached), ...Object.keys(events)])].map(
      (member): [string, boolean] => [member, hasMember(name, member)],
    ),
    ...[...statics, ...values].map((member): [string, boolean] => [
      member,
      memberKey(Object(loaded), member) !== undefined,
    ]),
  ];
}

const LISTED = LIMITED_MEMBERS.flatMap(({ kind, members, note }) =>
  Object.entries(members).flatMap(([type, names]) => names.map((member) => ({ kind, type, member, note }))),
);
const IGNORED: readonly Limitation['kind'][] = ['dropped', 'unread'];

const listedFor = (name: string, kinds: readonly Limitation['kind'][]): string[] =>
  LISTED.filter(({ kind, type }) => type === name && kinds.includes(kind)).map(({ member }) => member);

/** Finds a line of the list that is misspelt, or that a change to the classes has outdated. */
function faultOf({ kind, type, member }: (typeof LISTED)[number]): string | undefined {
  if (!api[type] && !findStockType(type, true)) return 'is of no known type';
  if (member === '*') return undefined;
  const isWpfs = ancestry(type).some((owner) =>
    [api[owner]!.properties, api[owner]!.attached, api[owner]!.events].some((members = {}) => member in members),
  );
  if (api[type] && !isWpfs) return "is no member of WPF's";
  if (kind === 'dropped') return hasMember(type, member) ? 'is listed as dropped, but its class has it' : undefined;
  return hasMember(type, member) ? undefined : `is listed as ${kind}, but its class lacks it`;
}

function section(heading: string): string {
  const names = Object.keys(api).filter((name) => sectionOf(name) === heading);
  const lacking = names.filter((name) => !findStockType(name) && !listedFor(name, IGNORED).includes('*'));
  const whole: string[] = [];
  const rows: string[] = [];
  for (const name of names.filter((each) => !lacking.includes(each))) {
    const members = findStockType(name) ? membersOf(name) : [];
    const absent = members.flatMap(([member, isThere]) => (isThere ? [] : member));
    const ignored = new Set([...listedFor(name, IGNORED), ...absent.filter((each) => isIgnoredMember(name, each))]);
    const partial = listedFor(name, ['partial']);
    const missing = absent.filter((member) => !ignored.has(member));
    const working = members.filter(([member, isThere]) => isThere && !ignored.has(member) && !partial.includes(member));
    const lists = [partial, [...ignored], missing].map((list) => list.join(', '));
    if (ignored.has('*')) rows.push(`| ${name} | 0 |  | All |  |`);
    else if (lists.some(Boolean)) rows.push(`| ${name} | ${working.length} | ${lists.join(' | ')} |`);
    else whole.push(name);
  }
  const table = [
    '| Type | Members that work | Work in part | Accepted and ignored | Missing |',
    '|---|---|---|---|---|',
    ...rows,
  ];
  return [
    `## ${heading}`,
    ...(whole.length > 0 ? [`**With every member:** ${whole.join(', ')}.`] : []),
    ...(rows.length > 0 ? [table.join('\n')] : []),
    `**Not there:** ${lacking.join(', ') || 'none'}.`,
  ].join('\n\n');
}

const compatibility = `# Compatibility

<!-- Generated by tools/compatibility.ts. -->

Each public type of WPF on .NET 10, with the members that it declares and that XAML can name: properties that can be set,
attached properties, events and static members. Inherited members are listed with their base type. Naming one that is
missing is an error that says so. [Differences](differences.md#members-that-do-less) says what happens to each that works
in part or is ignored.

${[...SECTIONS.slice(1).map(([heading]) => heading), 'Enums', '3D'].map(section).join('\n\n')}
`;

/** A row for each note. Types that have the same members listed share a line of it. */
function notesTable(kinds: readonly Limitation['kind'][], heading: string): string {
  const listed = LISTED.filter(({ kind }) => kinds.includes(kind));
  const rows = [...new Set(listed.map(({ note }) => note))].map((note) => {
    const own = listed.filter((each) => each.note === note);
    const typesByMembers = new Map<string, string[]>();
    for (const type of new Set(own.map((each) => each.type))) {
      const members = own.flatMap((each) => (each.type === type ? `\`${each.member}\`` : [])).join(', ');
      typesByMembers.set(members, [...(typesByMembers.get(members) ?? []), type]);
    }
    const lines = [...typesByMembers].map(
      ([members, types]) => `${types.join(', ')}: ${members.replace('`*`', 'all')}`,
    );
    return `| ${lines.join('<br>')} | ${note} |`;
  });
  return [`| Members | ${heading} |`, '|---|---|', ...rows].join('\n');
}

const GENERATED = /(?<=<!-- Generated by .* -->\n)[^]*(?=<!-- End of what is generated\. -->)/;
const tables = `
### Members that work in part

${notesTable(['partial'], 'Limit')}

### Members that are accepted and ignored

${notesTable(IGNORED, 'Note')}

`;

/** Rewrites a page of the manual, or with --check says that it needs it. */
function update(path: string, rewrite: (text: string) => string): void {
  const file = new URL(`../${path}`, import.meta.url);
  const text = readFileSync(file, 'utf8');
  if (!process.argv.includes('--check')) writeFileSync(file, rewrite(text));
  else if (rewrite(text) !== text) fail(`${path} is out of date. Run npm run compatibility.`);
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

for (const listed of LISTED) {
  const fault = faultOf(listed);
  if (fault) fail(`src/markup/schema/limited-members.ts: ${listed.type}.${listed.member} ${fault}.`);
}
update('docs/compatibility.md', () => compatibility);
update('docs/differences.md', (text) => {
  if (!GENERATED.test(text)) fail('docs/differences.md has lost the comments that mark its generated tables.');
  return text.replace(GENERATED, () => tables);
});
