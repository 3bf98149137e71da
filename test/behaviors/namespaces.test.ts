import { describe, expect, test } from 'vitest';
import { XamlReader } from 'xamlet';
import { show } from 'xamlet/testing';
import { backEnds } from '../markup/back-ends.js';
import { withNamespaces } from '../support/xaml.js';
import { onEvent, recorder, triggers, withBehaviors } from './interaction.js';

const NAMESPACES = [
  ['http://schemas.microsoft.com/xaml/behaviors', 'http://schemas.microsoft.com/xaml/behaviors'],
  [
    'http://schemas.microsoft.com/expression/2010/interactivity',
    'http://schemas.microsoft.com/expression/2010/interactions',
  ],
  [
    'clr-namespace:System.Windows.Interactivity;assembly=System.Windows.Interactivity',
    'clr-namespace:Microsoft.Expression.Interactivity.Core;assembly=Microsoft.Expression.Interactions',
  ],
  [
    'clr-namespace:Microsoft.Xaml.Behaviors;assembly=Microsoft.Xaml.Behaviors',
    'clr-namespace:Microsoft.Xaml.Behaviors.Core;assembly=Microsoft.Xaml.Behaviors',
  ],
];

describe.each(backEnds().loaders)('%s', (_, load) => {
  test.each(NAMESPACES)('triggers and actions load from %s', async (base, core) => {
    const button = await load(`
      <Button xmlns:i="${base}" xmlns:ei="${core}">
        <i:Interaction.Triggers>
          <i:EventTrigger x:Name="clicking" EventName="Click">
            <i:InvokeCommandAction Command="{Binding}" CommandParameter="7"/>
            <ei:ChangePropertyAction PropertyName="Width" Value="40"/>
          </i:EventTrigger>
          <ei:DataTrigger Binding="{Binding Width, RelativeSource={RelativeSource AncestorType=Window}}" Comparison="NotEqual" Value="1">
            <ei:ChangePropertyAction PropertyName="Content" Value="Loaded"/>
          </ei:DataTrigger>
        </i:Interaction.Triggers>
      </Button>`);
    button.dataContext = recorder();
    using shown = show(button);
    shown.click(button);
    expect([button.dataContext.runs, button.width, button.content, shown.warnings]).toEqual([['7'], 40, 'Loaded', []]);
  });

  test.each([
    [
      triggers('<b:EventTriger/>'),
      /Case.xaml:2:\d+ The type 'EventTriger' of Microsoft.Xaml.Behaviors is missing. Did you mean 'EventTrigger'\?/,
    ],
    [
      triggers('<b:EventTrigger EventNmae="Click"/>'),
      /Case.xaml:2:\d+ EventTrigger has no property 'EventNmae'. Did you mean 'EventName'\?/,
    ],
    [
      triggers('<b:InvokeCommandAction/>'),
      /Case.xaml:2:\d+ Interaction.Triggers holds the triggers of its own namespace, and a InvokeCommandAction is not one/,
    ],
    [onEvent('Click', '<b:KeyTrigger/>'), /Case.xaml:2:\d+ EventTrigger.Actions takes a InteractionAction/],
  ])('%s is an error with its place', async (inner, message) => {
    await expect(load(withBehaviors(`<Button>\n${inner}</Button>`))).rejects.toThrow(message);
  });
});

test('a preview leaves out an action that is missing, and keeps the rest', () => {
  const xaml = `<Button>${onEvent('Click', '<b:PlaySoundAction/><b:ChangePropertyAction PropertyName="Tag" Value="on"/>')}</Button>`;
  using listener = show(XamlReader.parse(withNamespaces('<Grid/>')));
  using shown = show(XamlReader.parse(withNamespaces(withBehaviors(xaml)), { preview: true }));
  shown.click(shown.view);
  expect([shown.view.tag, listener.warnings]).toEqual(['on', [expect.stringContaining("'PlaySoundAction'")]]);
});
