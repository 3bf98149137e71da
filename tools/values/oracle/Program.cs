// Reads one call a line, and writes what .NET makes of it. calls.ts describes both.
using System.Globalization;
using System.Reflection;
using System.Text.Json;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
while (Console.ReadLine() is { } line)
{
    var words = line.Split('|');
    object?[] values = [.. words.Skip(1).Select(Read)];
    try
    {
        Console.WriteLine(Write(Call(words[0], values[0]!, values[1..])));
    }
    catch (TargetInvocationException)
    {
        Console.WriteLine("throws");
    }
}

static object? Call(string member, object receiver, object?[] arguments)
{
    var type = receiver as Type ?? receiver.GetType();
    var name = char.ToUpperInvariant(member[0]) + member[1..];
    switch (member, receiver, arguments)
    {
        case ("new", _, _): return Activator.CreateInstance(type, arguments);
        case ("toJSON", _, _): return JsonSerializer.Serialize(receiver).Trim('"').Replace("\\u002B", "+");
        case ("toNumber", decimal number, _): return (double)number;
        case ("sign", decimal number, _): return Math.Sign(number);
        case ("subtract", TimeOnly time, [TimeOnly other]): return time - other;
        case ("from", _, _): name = "op_Explicit"; break;
    }
    if (type.GetProperty(name) is { } property) return property.GetValue(receiver);
    static Type[] TypesOf(object?[] values) => [.. values.Select(value => value!.GetType())];
    var method = type.GetMethod(name, TypesOf(arguments));
    if (method is not null && method.IsStatic == receiver is Type) return method.Invoke(receiver, arguments);
    object?[] all = [receiver, .. arguments];
    return (type.GetMethod(name, TypesOf(all)) ?? throw new MissingMethodException(type.Name, name)).Invoke(null, all);
}

static object? Read(string word)
{
    var text = word[(word.IndexOf(':') + 1)..];
    var parts = text.Split(' ');
    return word[..word.IndexOf(':')] switch
    {
        "type" => Type.GetType($"System.{text}"),
        "text" => text,
        "int" => int.Parse(text),
        "long" => long.Parse(text),
        "double" => double.Parse(text),
        "culture" => CultureInfo.GetCultureInfo(text),
        "rounding" => Enum.Parse<MidpointRounding>(text),
        "Decimal" => decimal.Parse(text),
        "TimeSpan" => new TimeSpan(long.Parse(text)),
        "TimeOnly" => new TimeOnly(long.Parse(text)),
        "DateOnly" => DateOnly.FromDayNumber(int.Parse(text)),
        "DateTime" => new DateTime(long.Parse(parts[0]), Enum.Parse<DateTimeKind>(parts[1])),
        "DateTimeOffset" => new DateTimeOffset(long.Parse(parts[0]), TimeSpan.FromMinutes(int.Parse(parts[1]))),
        _ => throw new FormatException(word),
    };
}

static string Write(object? value) => value switch
{
    decimal number => $"Decimal:{number}",
    double number => $"double:{number:R}",
    TimeSpan span => $"TimeSpan:{span.Ticks}",
    TimeOnly time => $"TimeOnly:{time.Ticks}",
    DateOnly date => $"DateOnly:{date.DayNumber}",
    DateTime time => $"DateTime:{time.Ticks} {time.Kind}",
    DateTimeOffset time => $"DateTimeOffset:{time.Ticks} {time.TotalOffsetMinutes}",
    bool truth => truth ? "true" : "false",
    _ => $"{value}",
};
