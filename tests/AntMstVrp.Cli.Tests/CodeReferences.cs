using System.Reflection;
using System.Reflection.Emit;

namespace AntMstVrp.Cli.Tests;

/// <summary>Reads compiled code.</summary>
internal static class CodeReferences
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private const byte LongOpCodePrefix = 0xFE;

    private static readonly Dictionary<short, OpCode> OpCodeOf = typeof(OpCodes).GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value);

    public static IEnumerable<MethodBase> MethodsOf(Type type) => [.. type.GetConstructors(Declared), .. type.GetMethods(Declared)];

    public static FieldInfo[] FieldsOf(Type type) => type.GetFields(Declared);

    /// <summary>
    /// Each instruction, with its operand: a member or a string that it names, or else the operand's bytes.
    /// </summary>
    public static IEnumerable<(short OpCode, object Operand)> InstructionsOf(MethodBase method)
    {
        byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        Type[]? ofType = method.DeclaringType?.GetGenericArguments();
        Type[]? ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : null;
        for (int at = 0; at < code.Length;)
        {
            OpCode op = OpCodeOf[code[at] == LongOpCodePrefix ? (short)(code[at] << 8 | code[at + 1]) : code[at]];
            at += op.Size;
            int size = OperandSize(op.OperandType, code, at);
            yield return (op.Value, op.OperandType switch
            {
                OperandType.InlineString => method.Module.ResolveString(BitConverter.ToInt32(code, at)),
                OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok =>
                    method.Module.ResolveMember(BitConverter.ToInt32(code, at), ofType, ofMethod)!,
                OperandType.InlineSig => Array.Empty<byte>(),
                _ => code[at..(at + size)],
            });
            at += size;
        }
    }

    /// <summary>The definitions of the types that naming <paramref name="member"/> brings in.</summary>
    public static IEnumerable<Type> TypesIn(MemberInfo? member) => member switch
    {
        null or Type { IsGenericParameter: true } or Type { IsFunctionPointer: true } => [],
        Type { HasElementType: true } type => TypesIn(type.GetElementType()),
        Type { IsConstructedGenericType: true } type =>
            type.GenericTypeArguments.SelectMany(TypesIn).Append(type.GetGenericTypeDefinition()),
        Type type => [type],
        MethodInfo { IsGenericMethod: true } method => method.GetGenericArguments().Append(method.DeclaringType).SelectMany(TypesIn),
        _ => TypesIn(member.DeclaringType),
    };

    private static int OperandSize(OperandType type, byte[] code, int at) => type switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(code, at),
        _ => 4,
    };
}
