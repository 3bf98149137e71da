import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dependencyProperty, Setter, StackPanel, Style, Trigger } from 'xamlet';

const COUNT = 5;

class Node extends StackPanel {
  static limitProperty = dependencyProperty(this, 'Limit', Number, {
    default: 9,
    changed: (node) => node.coerceValue(Node.levelProperty),
  });
  static levelProperty = dependencyProperty(this, 'Level', Number, {
    inherits: true,
    coerce: (node, level) => Math.min(level, node.limit),
    changed: (node, { newValue }) => (node.lastHeard = newValue),
  });
  lastHeard = 0;
}

function styleOf({ plain, triggered }) {
  const style = new Style(Node);
  const trigger = new Trigger(Node.tagProperty, 'on');
  if (plain !== null) style.setters.push(new Setter(Node.levelProperty, plain));
  if (triggered !== null) trigger.setters.push(new Setter(Node.levelProperty, triggered));
  style.triggers.push(trigger);
  return style;
}

/** The rules of precedence, worked out from scratch on each read. */
function levelOf(model) {
  const fromStyle = (model.tag === 'on' ? model.style?.triggered : null) ?? model.style?.plain;
  return Math.min(model.local ?? fromStyle ?? (model.parent ? levelOf(model.parent) : 0), model.limit);
}

const index = fc.nat(COUNT - 1);
const level = fc.nat(9);
const step = fc.oneof(
  fc.record({ on: index, local: fc.option(level) }),
  fc.record({ on: index, limit: level }),
  fc.record({ on: index, tag: fc.constantFrom('on', 'off') }),
  fc.record({ on: index, style: fc.option(fc.record({ plain: fc.option(level), triggered: fc.option(level) })) }),
  fc.record({ on: index, parent: fc.option(index) }),
);

function apply({ on, ...change }, nodes, models) {
  const node = nodes[on];
  if ('parent' in change) {
    // A parent has a lower index than its child, so there is no cycle.
    const parent = change.parent !== null && change.parent < on ? change.parent : undefined;
    node.parent?.children.remove(node);
    nodes[parent]?.children.add(node);
    models[on].parent = models[parent];
    return;
  }
  Object.assign(models[on], change);
  if ('style' in change) node.style = change.style && styleOf(change.style);
  else if (!('local' in change)) Object.assign(node, change);
  else if (change.local === null) node.clearValue(Node.levelProperty);
  else node.level = change.local;
}

test('after any changes to values, styles, limits and the tree, each value is what precedence says, and was announced', () => {
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const nodes = Array.from({ length: COUNT }, () => new Node());
    const models = nodes.map(() => ({ limit: 9 }));
    for (const each of steps) {
      apply(each, nodes, models);
      expect(nodes.map((node) => [node.level, node.lastHeard])).toEqual(
        models.map((model) => [levelOf(model), levelOf(model)]),
      );
    }
  });
  fc.assert(property, { numRuns: 500 });
});
