import { picture } from './projects.js';

/** A solution as Visual Studio leaves it, with nothing ported, in a folder whose name means something in a URL. */
export const CSHARP_PROJECT = Object.fromEntries(
  Object.entries({
    'Library.csproj': '<Project Sdk="Microsoft.NET.Sdk"/>',
    'App.xaml': `<Application x:Class="Library.App" StartupUri="Loans.xaml" Startup="App_Startup">
        <Application.Resources>
          <local:DueConverter x:Key="Due"/>
          <Style TargetType="Button"><Setter Property="Width" Value="120"/></Style>
        </Application.Resources>
      </Application>`,
    'Loans.xaml': `<Window x:Class="Library.Loans" Title="Loans">
        <StackPanel>
          <Image Source="/Library;component/art/LOGO.png" Stretch="None"/>
          <TextBlock Text="{Binding Date, Converter={StaticResource Due}, FallbackValue=&lt;b>No date}"/>
          <local:Shelf Height="40" Capacity="3"/>
          <local:Footer Year="2020"/>
          <Button Content="Renew" Click="Renew_Click"/>
        </StackPanel>
      </Window>`,
    'Loans.xaml.cs': 'partial class Loans {}',
    'Footer.xaml': '<UserControl x:Class="Tests.Footer"><TextBlock Text="Open daily"/></UserControl>',
    'Pages/Host.xaml': '<ContentControl Content="{Binding Current}" ContentTemplate="{StaticResource Gone}"/>',
    'Pages/Shell.xaml': '<NavigationWindow Source="Help Page.xaml"/>',
    'Pages/Help Page.xaml': '<Page><TextBlock Text="Ask at the desk"/></Page>',
    'Art/Logo.png': picture(16, 16),
    'obj/Debug/App.xaml': '<Stale',
  }).map(([path, content]) => [`C#/Library/${path}`, content]),
);
