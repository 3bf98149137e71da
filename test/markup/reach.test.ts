import { expect, onTestFinished, test } from 'vitest';
import { parse, showXaml } from '../support/xaml.js';

function provided(attributes, content = '') {
  const { view } = showXaml(
    `<Grid><Grid.Tag><ObjectDataProvider ${attributes}>${content}</ObjectDataProvider></Grid.Tag></Grid>`,
  );
  return view.tag;
}

test('sys:Type cannot turn text into code', () => {
  onTestFinished(() => void Reflect.deleteProperty(globalThis, 'reached'));
  const code = `<ObjectDataProvider.ConstructorParameters>
    <sys:String>globalThis.reached = true</sys:String></ObjectDataProvider.ConstructorParameters>`;
  expect(provided('ObjectType="sys:Type" MethodName="Call"', code).error.message).toContain("no method 'Call'");
  expect(typeof parse(`<Grid Tag="{sys:Type 'globalThis.reached = true'}"/>`).tag).toBe('object');
  expect(globalThis.reached).toBe(undefined);
});

test.each(['getPrototypeOf', 'Assign', 'defineProperty', 'hasOwnProperty'])('Object.%s is no method', (name) => {
  expect(provided(`ObjectType="sys:Object" MethodName="${name}"`).error.message).toContain(`no method '${name}'`);
});

test.each([
  'Source={x:Type Style}, Path=xaml.members.TargetType',
  'Source={x:Type Style}, Path=xaml.members[TargetType]',
  'Source={x:Type Button}, Path=call',
  'Path=ToString',
  'Path=Global.Process',
  'Path=Node.OwnerDocument',
  'Path=Node[innerHTML]',
])('{Binding %s} finds nothing', (binding) => {
  const data = { global: globalThis, node: { ownerDocument: {}, innerHTML: 'x' } };
  expect(showXaml(`<Grid Tag="{Binding ${binding}, FallbackValue=nothing}"/>`, { data }).view.tag).toBe('nothing');
});

test("a binding does not replace an element's method", () => {
  const shown = showXaml(
    '<Grid><Border Name="a"/><Border Name="b" Tag="{Binding Measure, ElementName=a, Mode=TwoWay}"/></Grid>',
  );
  shown.find('b').tag = () => {};
  shown.update();
  expect(Object.hasOwn(shown.find('a'), 'measure')).toBe(false);
  expect(shown.warnings).toEqual([expect.stringContaining('read-only')]);
});

test("a class's own members are found, though every object or function has one of that name", () => {
  class Commands {
    static apply = 'applied';
    toString = 'text';
  }
  const { view } = showXaml('<Grid Tag="{x:Static local:Commands.Apply}" Uid="{Binding ToString}"/>', {
    types: { Commands },
    data: new Commands(),
  });
  expect([view.tag, view.uid]).toEqual(['applied', 'text']);
});

test.each(['Window', 'Process', 'Function', 'Reflect'])('the global %s is no type', (name) => {
  expect(() => parse(`<Grid Tag="{x:Type local:${name}}"/>`)).toThrow(`The type '${name}' of Tests is missing.`);
});
