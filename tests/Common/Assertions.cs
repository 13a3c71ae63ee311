namespace AntMstVrp.Testing;

internal static class Assertions
{
    extension(Assert)
    {
        /// <summary>As <c>Assert.All</c>, but it fails where there is nothing to check.</summary>
        public static void Each<T>(IEnumerable<T> items, Action<T> check) =>
            Assert.All(items, check, throwIfEmpty: true);
    }
}
