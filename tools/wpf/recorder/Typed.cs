using System.Globalization;
using System.Text.Json;
using System.Windows.Controls;
using System.Windows.Data;

/// <summary>What a TextBox and a Slider write to members of several types. A refusal is "!".</summary>
static class Typed
{
    public enum Status { Open, Closed, Late }

    public sealed class Box<T>
    {
        public T? Value { get; set; }
    }

    static readonly string[] Texts =
        ["", "  ", "abc", "1.5", "1,000", "NaN", "99999999999", "1e40", "1e400", " 7 ", "-3", "2.0", "1e2", "$5", "(4)", "0x1F", "true", "closed", "1", "3/4/2024"];
    static readonly double[] Numbers = [1.5, 2.5, 0.1 + 0.2, 3e10];

    public static void Print()
    {
        Row("int", 9);
        Row<int?>("int?", 9);
        Row("long", 9L);
        Row("double", 9.0);
        Row<double?>("double?", 9);
        Row("decimal", 9m);
        Row<decimal?>("decimal?", 9);
        Row<bool?>("bool?", false);
        Row("enum", Status.Late);
        Row<Status?>("enum?", Status.Late);
        Row<DateTime?>("DateTime?", new DateTime(2000, 1, 1));
        Row("string", "9");
    }

    static void Row<T>(string type, T first)
    {
        var typed = Texts.ToDictionary(text => text, text => Attempt(first, () => Write(first, new TextBox(), TextBox.TextProperty, text)));
        var slid = Numbers.ToDictionary(Show, number => Attempt(first, () => Write(first, new Slider { Maximum = 1e12 }, Slider.ValueProperty, number)));
        Console.WriteLine(JsonSerializer.Serialize(new { type, typed, slid }));
    }

    /// <summary>
    /// Wine cannot unwind the exceptions of .NET's parsers for integers, decimals, booleans and dates. For those types the first
    /// exception is taken as the refusal, and its thread is left waiting.
    /// </summary>
    static string Attempt<T>(T first, Func<string> write)
    {
        if (first is not (int or long or decimal or bool or DateTime)) return write();
        var result = new TaskCompletionSource<string>();
        var thread = new Thread(() => result.SetResult(write())) { IsBackground = true };
        AppDomain.CurrentDomain.FirstChanceException += (_, _) =>
        {
            if (Thread.CurrentThread == thread && result.TrySetResult("!")) Thread.Sleep(Timeout.Infinite);
        };
        thread.SetApartmentState(ApartmentState.STA);
        thread.Start();
        return result.Task.Result;
    }

    static string Write<T>(T first, Control control, DependencyProperty property, object value)
    {
        var box = new Box<T> { Value = first };
        var binding = control.SetBinding(property, new Binding("Value") { Source = box, UpdateSourceTrigger = UpdateSourceTrigger.Explicit });
        control.SetValue(property, value);
        binding.UpdateSource();
        return Validation.GetHasError(control) ? "!" : Show(box.Value);
    }

    static string Show<T>(T value) => value switch
    {
        null => "null",
        DateTime date => date.ToString("s"),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };
}
