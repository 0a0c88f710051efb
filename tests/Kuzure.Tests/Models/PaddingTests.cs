using System.Reflection;
using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Training.Writing;

namespace Kuzure.Tests.Models;

/// <summary>
/// Records are written to a model as they lie in memory, so padding would put stray bytes in the file.
/// </summary>
public class PaddingTests
{
    private const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
    private const BindingFlags Declared = Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
    private const byte Call = 0x28, CallVirtual = 0x6F, MethodSpecTable = 0x2B;

    [Fact]
    public void No_record_that_is_read_from_a_model_or_written_to_one_has_padding()
    {
        Type[] types = [.. typeof(ModelFile).Assembly.GetTypes(), .. typeof(ModelWriter).Assembly.GetTypes()];
        var records = types
            .SelectMany(type => type.GetMembers(Declared).OfType<MethodBase>())
            .SelectMany(GenericCalls)
            .Where(called => called.DeclaringType == typeof(ModelFile) || called.DeclaringType == typeof(ModelWriter))
            .SelectMany(called => called.GetGenericArguments())
            .Where(record => !record.IsGenericParameter)
            .ToHashSet();
        Assert.Contains(typeof(Entry), records);
        Assert.Empty(records.Where(HasPadding).Select(record => record.Name));
    }

    [Theory]
    [InlineData(typeof((int, short, short)), false)]
    [InlineData(typeof((int, short)), true)]
    [InlineData(typeof(((int, short), int)), true)]
    public void Padding_is_noticed(Type type, bool hasPadding) => Assert.Equal(hasPadding, HasPadding(type));

    private static bool HasPadding(Type type) => RuntimeHelpers.SizeOf(type.TypeHandle) != BytesOfFields(type);

    private static int BytesOfFields(Type type)
    {
        int copies = type.GetCustomAttribute<InlineArrayAttribute>()?.Length ?? 1;
        return type.IsPrimitive
            ? RuntimeHelpers.SizeOf(type.TypeHandle)
            : copies * type.GetFields(Instance).Sum(field => BytesOfFields(field.FieldType));
    }

    // A call is an opcode and a token of four bytes, the last of which says that the method is a generic one.
    private static IEnumerable<MethodBase> GenericCalls(MethodBase method)
    {
        byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (int at = 0; at + sizeof(int) < code.Length; at++)
        {
            if (code[at] is Call or CallVirtual && code[at + sizeof(int)] == MethodSpecTable
                && Resolve(method, BitConverter.ToInt32(code, at + 1)) is { } called)
            {
                yield return called;
            }
        }
    }

    private static MethodBase? Resolve(MethodBase caller, int token)
    {
        try
        {
            var ownArguments = caller.IsGenericMethod ? caller.GetGenericArguments() : null;
            return caller.Module.ResolveMethod(token, caller.DeclaringType?.GetGenericArguments(), ownArguments);
        }
        catch (Exception e) when (e is ArgumentException or BadImageFormatException)
        {
            // The bytes were part of another instruction.
            return null;
        }
    }
}
