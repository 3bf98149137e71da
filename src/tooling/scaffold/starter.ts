import { pascalCase } from '../../syntax/index.js';
import type { Files } from './project-files.js';

const NAMESPACES = [
  'xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation"',
  'xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml"',
];

const VIEW_MODEL = `import { command, observable } from 'xamlet/mvvm';

export class MainViewModel {
  @observable accessor name = 'world';

  readonly clearCommand = command(() => (this.name = ''), { canExecute: () => this.name !== '' });

  get greeting(): string {
    return \`Hello, \${this.name || 'stranger'}!\`;
  }
}
`;

const TEST = `import { expect, test } from 'vitest';
import { show } from 'xamlet/testing';
import { App } from './App.xaml';
import { MainWindow } from './MainWindow.xaml';
import { MainViewModel } from './ViewModels/main-view-model.js';

test('a name can be cleared once', async () => {
  const model = new MainViewModel();
  await model.clearCommand.execute();
  expect(model.greeting).toBe('Hello, stranger!');
  expect(model.clearCommand.canExecute()).toBe(false);
});

test('the window greets whoever is typed in', () => {
  new App(); // The window uses its resources.
using shown = show(new MainWindow());
  shown.fill(shown.findByLabel('Name'), 'Ada');
  expect(shown.texts).toContain('Hello, Ada!');
  expect(shown.warnings).toEqual([]);
});
`;

/** An application with one window, its view model and their tests. */
export function starterFiles(folderName: string): Files {
  const words = folderName.match(/[\p{L}\p{N}]+/gu) ?? [];
  const name =
    words
      .map(pascalCase)
      .join('')
      .replace(/^\p{N}+/u, '') || 'Starter';
  // These are .NET's own namespaces.
  const namespace = /^(System|Microsoft)$/.test(name) ? `${name}App` : name;
  return {
    'App.xaml': `<Application x:Class="${namespace}.App" StartupUri="MainWindow.xaml"
             ${NAMESPACES.join('\n             ')}>
  <Application.Resources>
    <Style x:Key="Heading" TargetType="TextBlock">
      <Setter Property="FontSize" Value="28"/>
    </Style>
  </Application.Resources>
</Application>
`,
    'MainWindow.xaml': `<Window x:Class="${namespace}.MainWindow" Title="${name}"
        ${NAMESPACES.join('\n        ')}
        xmlns:vm="clr-namespace:${namespace}.ViewModels">
  <Window.DataContext>
    <vm:MainViewModel/>
  </Window.DataContext>
  <StackPanel Width="320" VerticalAlignment="Center">
    <TextBlock Text="{Binding Greeting}" Style="{StaticResource Heading}" TextWrapping="Wrap"/>
    <Label Content="_Name" Target="{Binding ElementName=nameBox}" Padding="0,12,0,4"/>
    <TextBox x:Name="nameBox" Text="{Binding Name, UpdateSourceTrigger=PropertyChanged}" Padding="3"/>
    <Button Content="_Clear" Command="{Binding ClearCommand}" HorizontalAlignment="Left" Margin="0,12" Padding="16,4"/>
  </StackPanel>
</Window>
`,
    'ViewModels/main-view-model.ts': VIEW_MODEL,
    'main.test.ts': TEST,
  };
}
