import { ContentControl, UIElement, Window, XamlReader } from 'xamlet';
import { observable, type Subscription, watch } from 'xamlet/mvvm';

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
  @observable accessor problems = '';

  /** Shows the result now, and after each edit until what is returned is disposed. */
  start(): Subscription {
    this.#load();
    return watch(
      () => [this.xaml, this.json],
      () => this.#load(),
    );
  }

  hear(problem: string): void {
    this.problems = `${this.problems}\n${problem}`.trim();
  }

  #load(): void {
    this.problems = '';
    try {
      const dataContext: unknown = JSON.parse(this.json.trim() || 'null');
      const content = XamlReader.parse(this.xaml);
      if (!(content instanceof UIElement) || content instanceof Window)
        throw new Error('The root must be an element that fits in this page, such as a panel or a UserControl.');
      this.view = Object.assign(new ContentControl(), { dataContext, content, focusable: false });
    } catch (error) {
      this.hear(error instanceof SyntaxError ? `The data is not JSON. ${error.message}` : (error as Error).message);
    }
  }
}
