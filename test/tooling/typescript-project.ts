import { picture } from './projects.js';

const resx = (strings) =>
  `<root>${Object.entries<string>(strings)
    .map(([name, text]) => `<data name="${name}" xml:space="preserve"><value>${text}</value></data>`)
    .join('')}</root>`;

const dictionary = (key) => `<ResourceDictionary><sys:String x:Key="${key}">${key}</sys:String></ResourceDictionary>`;

/** An application that uses each way in which XAML reaches a project's own code and files. */
export const TYPESCRIPT_PROJECT = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, target: 'es2023', module: 'preserve' },
    contentMappers: [{ package: 'xamlet' }],
  }),
  'index.html': '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>',
  'main.ts': `import { run } from 'xamlet';
    import { App } from './App.xaml';
    void run(new App());`,

  'App.xaml': String.raw`<Application x:Class="Shop.App" StartupUri="views/mainwindow.xaml">
      <Application.Resources>
        <ResourceDictionary>
          <ResourceDictionary.MergedDictionaries>
            <ResourceDictionary Source="styles\RELATIVE.xaml"/>
            <ResourceDictionary Source="/Styles/Rooted.xaml"/>
            <ResourceDictionary Source="pack://application:,,,/Styles/With%20Space.xaml"/>
            <ResourceDictionary Source="/Shop;component/styles/component.xaml"/>
            <ResourceDictionary Source="pack://application:,,,/Shop;v1.0.0.0;Component/Styles/Versioned.xaml"/>
          </ResourceDictionary.MergedDictionaries>
        </ResourceDictionary>
      </Application.Resources>
    </Application>`,
  'Styles/Relative.xaml': dictionary('relative'),
  'Styles/Rooted.xaml': dictionary('rooted'),
  'Styles/With Space.xaml': dictionary('spaced'),
  'Styles/Component.xaml': dictionary('component'),
  'Styles/Versioned.xaml': dictionary('versioned'),
  'Images/Logo.png': picture(30, 20),
  'Images/Bound #1.png': picture(12, 8),
  'Properties/Strings.resx': resx({ Greeting: 'Hello', 'Sign.Off': 'Bye' }),
  'Properties/Strings.de.resx': resx({ Greeting: 'Hallo' }),

  'Views/MainWindow.xaml': `<Window x:Class="Shop.Views.MainWindow" xmlns:c="clr-namespace:Shop.Controls"
        xmlns:p="clr-namespace:Shop.Properties" Title="{Binding Caption, RelativeSource={RelativeSource Self}}">
      <Window.DataContext><local:Order Quantity="3" Priority="High"/></Window.DataContext>
      <Window.Resources><local:Multiplier x:Key="Tenfold" Factor="10"/><p:Strings x:Key="Strings"/></Window.Resources>
      <StackPanel>
        <Button x:Name="AddButton" Content="Add" Click="Add_Click"/>
        <CheckBox Checked="OnChecked" IsChecked="True" Content="Gift"/>
        <TextBlock x:Name="Status"/>
        <TextBlock Text="{Binding Quantity, Converter={StaticResource Tenfold}, StringFormat=Tenfold {0}}"/>
        <TextBlock Text="{Binding Priority, StringFormat=Priority {0}}"/>
        <TextBlock Text="{Binding Source={x:Static local:Priority.Low}, StringFormat=Static {0}}"/>
        <TextBlock Text="{local:Shout quiet, Marks=2}"/>
        <c:Meter x:Name="Meter" Level="{Binding Quantity}"/>
        <c:Badge Caption="new"/>
        <c:Stairs Step="25"><TextBlock Text="First step"/><TextBlock Text="Third step" c:Stairs.Skip="1"/></c:Stairs>
        <TextBlock>
          <Run Text="{StaticResource relative}"/> <Run Text="{StaticResource rooted}"/>
          <Run Text="{StaticResource spaced}"/> <Run Text="{StaticResource component}"/>
          <Run Text="{StaticResource versioned}"/>
        </TextBlock>
        <TextBlock><Run Text="{x:Static p:Strings.Greeting}"/> <Run Text="{Binding Sign_Off, Source={StaticResource Strings}, Mode=OneWay}"/></TextBlock>
        <Image Source="../images/logo.PNG" Stretch="None"/>
        <Image Source="{Binding Picture}" Stretch="None"/>
      </StackPanel>
    </Window>`,
  'Views/MainWindow.xaml.ts': `import { observable } from 'xamlet/mvvm';
    import type { Order } from '../order.js';
    import Strings from '../Properties/Strings.resx';
    import View from './MainWindow.xaml';

    export class MainWindow extends View {
      readonly #log: string[] = [];
      @observable accessor caption = Strings.greeting + ' shop';

      constructor() {
        super();
        this.status.text = 'Log: ' + this.#log.join();
      }

      add_Click(): void {
        (this.dataContext as Order).quantity++;
        this.caption = this.meter.describe();
        this.addButton.content = 'Added';
      }

      onChecked(): void {
        this.#log.push('checked');
      }
    }`,

  'order.ts': `import { MarkupExtension, type ValueConverter } from 'xamlet';
    import { observable } from 'xamlet/mvvm';

    export enum Priority { Low = 'Low', High = 'High' }

    export class Order {
      @observable accessor quantity = 0;
      priority = Priority.Low;
      picture = '/Shop;component/images/bound #1.png';
    }

    export class Multiplier implements ValueConverter {
      factor = 1;
      convert(value: unknown): number { return Number(value) * this.factor; }
    }

    export class ShoutExtension extends MarkupExtension {
      marks = 0;
      constructor(readonly text: string) { super(); }
      provideValue(): string { return this.text.toUpperCase() + '!'.repeat(this.marks); }
    }`,

  'Controls/Meter.xaml': `<UserControl x:Class="Shop.Controls.Meter" x:Name="Self" xmlns:c="clr-namespace:Shop.Controls"
        c:Meter.Unit="kg">
      <TextBlock>Level <Run Text="{Binding Level, ElementName=Self}"/> <Run Text="{Binding Unit, ElementName=Self}"/></TextBlock>
    </UserControl>`,
  'Controls/Meter.xaml.ts': `import { dependencyProperty } from 'xamlet';
    import View from './Meter.xaml';

    export class Meter extends View {
      static readonly levelProperty = dependencyProperty(this, 'Level', Number);
      static readonly unitProperty = dependencyProperty(this, 'Unit', String);
      declare level: number;
      describe(): string { return 'At ' + this.level; }
    }`,
  'Controls/badge.ts': `import { Control, dependencyProperty } from 'xamlet';

    export class Badge extends Control {
      static readonly captionProperty = dependencyProperty(this, 'Caption', String);
    }`,
  'Themes/Generic.xaml': `<ResourceDictionary xmlns:c="clr-namespace:Shop.Controls">
      <Style TargetType="{x:Type c:Badge}">
        <Setter Property="Template">
          <Setter.Value>
            <ControlTemplate TargetType="c:Badge">
              <TextBlock>Badge <Run Text="{TemplateBinding Caption}"/></TextBlock>
            </ControlTemplate>
          </Setter.Value>
        </Setter>
      </Style>
    </ResourceDictionary>`,
  'Controls/stairs.ts': `import { attachedProperty, Panel, Rect, Size } from 'xamlet';

    export class Stairs extends Panel {
      static readonly skipProperty = attachedProperty(this, 'Skip', Number);
      step = 0;

      protected override measureOverride(available: Size): Size {
        for (const child of this.children) child.measure(available);
        return new Size(0, 40);
      }

      protected override arrangeOverride(size: Size): Size {
        [...this.children].forEach((child, index) => {
          const x = (index + child.getValue(Stairs.skipProperty)) * this.step;
          child.arrange(new Rect(x, index * 20, 100, 20));
        });
        return size;
      }
    }`,
};
