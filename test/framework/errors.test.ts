import { expect, onTestFinished, test } from 'vitest';
import { Application, FrameworkElement, UserControl } from 'xamlet';
import { showXaml } from '../support/xaml.js';

const fault = new Error('out of order');
const fail = () => {
  throw fault;
};

class Host extends UserControl {
  failNow = fail;
  failLater = async () => fail();
}
class Failing {
  convert = fail;
}
class Painter extends FrameworkElement {
  onRender() {
    fail();
  }
}
class Measurer extends FrameworkElement {
  measureOverride() {
    fail();
  }
}

test.each([
  ['a handler', '<Button Name="act" Click="FailNow"/>', 27],
  ['an asynchronous handler', '<Button Name="act" Click="FailLater"/>', 27],
  ['a converter', '<Button Name="act" Tag="{Binding Converter={local:Failing}}"/>', 26],
  [
    "a MultiBinding's converter",
    '<Button Name="act"><MultiBinding Converter="{local:Failing}"><Binding/></MultiBinding></Button>',
    21,
  ],
  ['onRender', '<local:Painter Name="act" Height="9"/>', 2],
  ['measureOverride', '<local:Measurer Name="act"/>', 2],
])('an exception in %s reaches the application with its place, and the page goes on', async (_, element, column) => {
  const application = new Application();
  const heard = [];
  onTestFinished(() => application.shutdown());
  application.addHandler(Application.dispatcherUnhandledExceptionEvent, (_, args) => {
    heard.push([args.exception, args.location]);
    args.handled = true;
  });
  const shown = showXaml(
    `<local:Host><StackPanel>\n${element}\n<CheckBox Name="other" Margin="20"/></StackPanel></local:Host>`,
    {
      types: { Host, Failing, Painter, Measurer },
    },
  );
  shown.click('act');
  await expect.poll(() => heard[0]).toEqual([fault, { file: 'Test.xaml', line: 2, column }]);
  shown.click('other');
  expect(shown.find('other').isChecked).toBe(true);
});

test('with no application to handle it, the message of an exception begins with its place', () => {
  const shown = showXaml('<local:Host>\n<Button Name="act" Click="FailNow"/></local:Host>', {
    types: {
      Host: class extends UserControl {
        failNow() {
          throw new Error('jammed');
        }
      },
    },
  });
  expect(() => shown.click('act')).toThrow('Test.xaml:2:27 jammed');
});
