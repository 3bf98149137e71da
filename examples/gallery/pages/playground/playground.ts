import { ContentControl, UIElement, Window, XamlReader } from 'xamlet';
import { command, observable, type Subscription, watch } from 'xamlet/mvvm';

const XAML = `<StackPanel xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation">
  <TextBlock Text="{Binding Ship, StringFormat='The crew of {0}'}" FontSize="20"/>
  <TextBox Text="{Binding Ship, UpdateSourceTrigger=PropertyChanged}"
           AutomationProperties.Name="Ship" Margin="0,6"/>
  <ItemsControl ItemsSource="{Binding Crew}">
    <ItemsControl.ItemTemplate>
      <DataTemplate>
        <CheckBox Content="{Binding Role}" IsChecked="{Binding IsAboard}"/>
      </DataTemplate>
    </ItemsControl.ItemTemplate>
  </ItemsControl>
</StackPanel>`;

const DATA = {
  Ship: 'Petrel',
  Crew: [
    { Role: 'Cook', IsAboard: true },
    { Role: 'Pilot', IsAboard: false },
  ],
};

export class Playground {
  @observable accessor xaml = XAML;
  @observable accessor json = JSON.stringify(DATA, undefined, 2);
  @observable accessor view: UIElement | null = null;
  /** The result when its root is a Window, which cannot stand inside a page. */
  @observable accessor window: Window | null = null;
  @observable accessor problems = '';

  readonly reopenCommand = command(() => this.#load(), { canExecute: () => this.window !== null });

  /** Shows the result now, and after each edit until what is returned is disposed. */
  start(): Subscription {
    this.#load();
    return watch(
      () => [this.xaml, this.json],
      () => this.#load(),
    );
  }

  /** A window would stay open over the next page. */
  clear(): void {
    this.#show(null);
  }

  hear(problem: string): void {
    this.problems = `${this.problems}\n${problem}`.trim();
  }

  #show(result: UIElement | null): void {
    this.window?.close();
    this.window = result instanceof Window ? result : null;
    this.view = this.window ? null : result;
  }

  #load(): void {
    this.problems = '';
    try {
      const dataContext: unknown = JSON.parse(this.json.trim() || 'null');
      const content = XamlReader.parse(this.xaml);
      if (!(content instanceof UIElement))
        throw new Error('The root must be an element, such as a Window, a UserControl or a panel.');
      if (content instanceof Window) content.dataContext ??= dataContext;
      this.#show(
        content instanceof Window
          ? content
          : Object.assign(new ContentControl(), { dataContext, content, focusable: false }),
      );
    } catch (error) {
      this.hear(error instanceof SyntaxError ? `The data is not JSON. ${error.message}` : (error as Error).message);
    }
  }
}
