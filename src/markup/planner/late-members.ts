import type { MemberSyntax } from '../../syntax/index.js';
import { call, list, type Plan, value } from '../plan.js';
import type { XamlType } from '../schema/project.js';
import { holdsEntries, planEntries } from './dictionaries.js';
import { planValue } from './objects.js';
import type { Planning, Surroundings } from './planning.js';
import { significantValues } from './white-space.js';

/** A step for a member of one of the project's classes, whose kind is found as the file loads. */
export function planLate(
  planning: Planning,
  syntax: MemberSyntax,
  attachedBy: XamlType | undefined,
  around: Surroundings,
): Plan {
  const values = significantValues(syntax);
  const [only] = values;
  const slot = { type: Object, name: syntax.name ?? 'Content' };
  let given: Plan;
  if (only?.kind === 'text' && values.length === 1) given = value(only.text);
  else if (holdsEntries(values, false))
    given = { kind: 'record', fields: { items: list([]), entries: list(planEntries(planning, values, around)) } };
  else {
    const items = values.flatMap(
      (node) => planning.optional(() => planValue(planning, node, syntax, slot, around)) ?? [],
    );
    given = { kind: 'record', fields: { items: list(items) } };
  }
  return call('setLate', attachedBy?.plan ?? value(null), value(syntax.name ?? null), planning.at(syntax.start), given);
}
