// An application that uses each part of Xamlet which loads on first use, and a package of its own in the same way.
import { expect } from 'vitest';

export const LAZY_PROJECT = {
  'App.xaml': '<Application StartupUri="Shell.xaml"/>',
  'Shell.xaml': `<Window x:Class="Tests.Shell"><StackPanel>
    <TextBox AutomationProperties.Name="Note"/>
    <TextBlock x:Name="sheet" Text="Delivery note שלום"/>
    <DataGrid x:Name="grid"/>
    <ContentControl x:Name="later"/>
  </StackPanel></Window>`,
  'Shell.xaml.ts': `import { gridToXlsx } from 'xamlet';
    import { toPdf, toXps } from 'xamlet/documents';
    import View from './Shell.xaml';

    export class Shell extends View {
      constructor() {
        super();
        this.grid.itemsSource = [{ name: 'Ada' }];
        const start = async (file) => (await new Blob([await file]).text()).slice(0, 2);
        window.uses = {
          pdf: () => start(toPdf(this.sheet)),
          xps: () => start(toXps(this.sheet)),
          xlsx: () => start(gridToXlsx(this.grid)),
          view: async () => void (this.later.content = new (await import('./Later.xaml')).default()),
        };
      }
    }`,
  'Later.xaml': `<StackPanel>
    <StackPanel.Resources>
      <XmlDataProvider x:Key="ports" XPath="ports/port"><x:XData><ports xmlns=""><port>Lima</port></ports></x:XData></XmlDataProvider>
      <local:Greeter x:Key="greeter"/>
    </StackPanel.Resources>
    <TextBlock Text="{Binding Source={StaticResource ports}, XPath=.}"/>
    <TextBlock Text="{Binding Greeting, Source={StaticResource greeter}}"/>
    <RichTextBox AutomationProperties.Name="Letter" Height="60"/>
  </StackPanel>`,
  'models (new)/greeter.ts': `import { greeting } from 'greetings'; export class Greeter { greeting = greeting; }`,
  'node_modules/greetings/package.json': '{ "name": "greetings", "main": "index.js" }',
  'node_modules/greetings/index.js': "exports.greeting = 'Good morning';",
  'index.html': '<!doctype html><script type="module" src="./main.ts"></script>',
  'main.ts': `import { run } from 'xamlet'; import App from './App.xaml'; void run(new App());`,
  'vite.config.js': `import { xamlet } from 'xamlet/vite'; export default { plugins: [xamlet()] };`,
};

export async function useAllThatIsLazy(page) {
  const box = (name) => page.getByRole('textbox', { name });
  page.setDefaultTimeout(60_000);
  await box('Note').fill('not saved yet');
  const starts = await page.evaluate(async () => [await uses.pdf(), await uses.xps(), await uses.xlsx()]);
  expect(starts).toEqual(['%P', 'PK', 'PK']);
  await page.evaluate(() => uses.view());
  for (const text of ['Lima', 'Good morning']) await page.getByText(text).waitFor();
  await page.locator('.ProseMirror').click();
  await page.keyboard.type('Dear Ada');
  await page.getByText('Dear Ada').first().waitFor();
  expect(await box('Note').inputValue()).toBe('not saved yet');
}
