namespace AntMstVrp;

/// <summary>One of the <see cref="ColonyRules"/> threw, or gave a value or a tour that cannot be used.</summary>
public sealed class ColonyRuleException : Exception
{
    internal ColonyRuleException(string hook, long iteration, Exception cause)
        : base($"The hook {hook} failed in iteration {iteration}: {cause.Message}", cause) => Hook = hook;

    /// <summary>The name of the rule's property, such as <c>UpdatePheromone</c>.</summary>
    public string Hook { get; }
}
