// A C# solution for `xamlet import`: an application, a library that it refers to, and a test project that it does not.
import { picture } from './projects.js';

const MODELS = `namespace Pantry.Models;

/// <summary>Where a jar is kept.</summary>
public enum Shelf { Top, Middle }
[Flags] public enum Diet { None = 0, Vegan = 1, Raw = 2, Both = Vegan | Raw }
public record Jar(string Label, int Grams);
public class EmptyException : Exception { public EmptyException(string message) : base(message) { } }

public static class Sums
{
    public static int Half(int grams) => grams / 2;
    public static double Ratio(int a, int b) => (double)a / b;
    public static int Heavy(this IEnumerable<Jar> jars, int from = 100) => jars.Where(j => j.Grams >= from).Sum(j => j.Grams);
    public static bool IsNewYear(DateTime day) => day.Date == new DateTime(2024, 1, 1);
    public static string Quote(string name) => $"{{{name}}} \`\${1.5:F2}\` " + @"a\\b ""c"" 'd'" + '\\n';
    public static string Kind(object value) => value switch { null => "none", int n when n > 9 => "many", Jar jar => jar.Label, _ => "other" };
    public static string Size(int grams) => "g";
    public static string Size(string label) => label;
    public static string Sizes() => Size(1) + Size("x");

    public static int Tally(string[] words)
    {
        var counts = new Dictionary<string, int>();
        foreach (var word in words)
        {
            if (counts.TryGetValue(word, out var seen)) counts[word] = seen + 1;
            else counts.Add(word, 1);
        }
        try { if (counts.Count == 0) throw new EmptyException("No words"); }
        catch (EmptyException e) { return -e.Message.Length; }
        return counts.Values.Max();
    }

    public static string Read(string path)
    {
        /* A comment that ends */ return File.ReadAllText(path);
    }
}`;

const BY_HAND = `namespace Pantry.ViewModels
{
    public class Cook : INotifyPropertyChanged
    {
        private string _first = "Ada";
        private int _age;
        public event PropertyChangedEventHandler PropertyChanged;
        public event EventHandler<int> Aged;
        protected void OnPropertyChanged([CallerMemberName] string name = null) => PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(name));
        protected bool SetField<T>(ref T field, T value) { field = value; return true; }

        #region Properties
        public string First { get { return _first; } set { if (_first == value) return; _first = value; OnPropertyChanged(); OnPropertyChanged(nameof(Full)); } }
        public string Last { get; set; }
        public string Full => $"{First} {Last}";
        public int Age { get => _age; set { if (SetField(ref _age, value)) Aged?.Invoke(this, value); } }
        #endregion
        public ICommand GrowCommand { get; }

        public Cook() { GrowCommand = new RelayCommand(_ => Age++, _ => Age < 2); }
    }

    public class RelayCommand : ICommand { public RelayCommand(Action<object> run, Predicate<object> test) { } }
}`;

const TOOLKIT = `namespace Pantry.ViewModels;

public partial class Larder : ObservableValidator
{
    [ObservableProperty, Required(ErrorMessage = "Name it.")] private string? _label = "Jam";
    [ObservableProperty] private int grams = 10;
    public ObservableCollection<Jar> Jars { get; } = new() { new Jar("Salt", 200) };
    public List<string> Log { get; } = [];

    partial void OnGramsChanged(int oldValue, int newValue) => Log.Add($"{oldValue} to {newValue}");

    [RelayCommand(CanExecute = nameof(CanAdd))]
    private async Task AddAsync() { await Task.Delay(1); Jars.Add(new(Label, Grams)); }
    private bool CanAdd() => !string.IsNullOrWhiteSpace(Label);
}

public partial class Larder
{
    [RelayCommand] private void Remove(Jar jar) => Jars.Remove(jar);
    public int Total => Jars.Heavy(5);
}`;

const DIAL = `namespace Pantry.Controls
{
    public class Dial : Label
    {
        public static readonly DependencyProperty LevelProperty = DependencyProperty.Register(nameof(Level), typeof(double), typeof(Dial),
            new FrameworkPropertyMetadata(1.0, FrameworkPropertyMetadataOptions.BindsTwoWayByDefault, OnLevelChanged, new CoerceValueCallback(Limit)));
        public static readonly DependencyProperty ShelfProperty;
        static Dial() { ShelfProperty = DependencyProperty.RegisterAttached("Shelf", typeof(Shelf), typeof(Dial), new PropertyMetadata(Shelf.Top)); }

        public double Level { get => (double)GetValue(LevelProperty); set => SetValue(LevelProperty, value); }
        public static Shelf GetShelf(DependencyObject element) => (Shelf)element.GetValue(ShelfProperty);
        public int Turns;
        protected override void OnMouseWheel(MouseWheelEventArgs e) { base.OnMouseWheel(e); Turns++; }
        private static object Limit(DependencyObject d, object value) => Math.Min((double)value, 5);
        private static void OnLevelChanged(DependencyObject d, DependencyPropertyChangedEventArgs e) => ((Dial)d).Content = $"Level {e.NewValue} at {GetShelf(d)}";
    }
}`;

const CODE_BEHIND = `namespace Pantry
{
    public partial class MainWindow : Window
    {
        public MainWindow()
        {
            InitializeComponent();
            Registry.CurrentUser.OpenSubKey("Pantry");
            DataContext = new Larder();
        }

        private void Ask_Click(object sender, RoutedEventArgs e)
        {
            if (MessageBox.Show("Sure?", "Pantry", MessageBoxButton.YesNo) == MessageBoxResult.Yes) Status.Text = "Crème";
        }

        private void Print_Click(object sender, RoutedEventArgs e) { Process.Start("notepad.exe", "/p pantry.txt"); }
    }
}`;

const SERVICES = `namespace Pantry.Services;

public interface IScale { int Weigh(); }
public class Scale : IScale { public int Weigh() => 7; }
public class Order<T> { public Order(Func<T> make) { First = make(); } public T First { get; } }

public class Kitchen
{
    private readonly IScale _scale;
    public int Grams;
    public Kitchen(IScale scale, ILogger<Kitchen> log) { _scale = scale; }
    public void Hire(Cook cook) { cook.Aged += OnAged; }
    public void Fire(Cook cook) { cook.Aged -= OnAged; }
    private void OnAged(object sender, int age) { Grams += _scale.Weigh(); }
}

public static class Wiring
{
    public static Kitchen Open()
    {
        var host = Host.CreateDefaultBuilder().UseSerilog().ConfigureServices((context, services) =>
        {
            services.Configure(context.Configuration.GetSection("Oven"));
            var path = context.Configuration["Path"];
            services.AddSingleton<IScale, Scale>().AddSingleton<IOven, VendorOven>().AddTransient<Kitchen>();
            services.AddSingleton<Func<Kitchen>>(s => () => s.GetRequiredService<Kitchen>());
            services.AddSingleton<Order<Kitchen>>();
        }).Build();
        host.Start();
        return host.Services.GetRequiredService<Order<Kitchen>>().First;
    }
}`;

export const SOLUTION = {
  'Pantry.sln': '',
  'Pantry/Pantry.csproj':
    '<Project><ItemGroup><ProjectReference Include="..\\Core\\Core.csproj" /></ItemGroup></Project>',
  'Pantry/App.xaml': '<Application x:Class="Pantry.App"/>',
  'Pantry/App.xaml.cs':
    'namespace Pantry { partial class App : Application { protected override void OnStartup(StartupEventArgs e) { Host.Run(); } } }',
  'Pantry/MainWindow.xaml': `<Window x:Class="Pantry.MainWindow" xmlns:c="clr-namespace:Pantry.Controls" xmlns:v="clr-namespace:Vendor;assembly=Vendor">\r
    <StackPanel><Image Source="Art/Jar.png" Width="8"/><v:Spinner/>\r
      <c:Dial c:Dial.Shelf="Middle" Level="9"/><TextBlock Text="{Binding Total, StringFormat={}{0} grams}"/><TextBlock x:Name="Status"/>\r
      <Button Content="Add" Command="{Binding AddCommand}"/><Button Content="Ask" Click="Ask_Click"/><Button Content="Print" Click="Print_Click"/>\r
    </StackPanel></Window>`,
  // As Visual Studio saves it on a Western European Windows.
  'Pantry/MainWindow.xaml.cs': Buffer.from(CODE_BEHIND.replaceAll('\n', '\r\n'), 'latin1'),
  'Pantry/Art/Jar.png': picture(8, 8),
  'Pantry/Controls/Dial.cs': Buffer.from(`\uFEFF${DIAL}`, 'utf16le'),
  'Pantry/ViewModels/Cook.cs': `\uFEFF${BY_HAND}`,
  'Pantry/ViewModels/Larder.cs': TOOLKIT,
  'Pantry/Services.cs': SERVICES,
  'Pantry/Broken.cs': 'class Broken { int Fine() => 1; void Bad() { if ( } }',
  'Pantry/obj/Generated.cs': 'class Generated { }',
  'Core/Core.csproj': '<Project/>',
  'Core/Models.cs': MODELS,
  'Tests/Tests.csproj': '<Project/>',
  'Tests/Checks.cs': 'class Checks { }',
};
