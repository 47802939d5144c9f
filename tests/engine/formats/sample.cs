using Keybiard.Text;
/// <summary>A wnidow, not <c>keybiard</c> or <see cref="Keybiard"/>.</summary>
/// <param name="keybiard">The wnidow.</param>
/// <code lang="cs">
/// keybiard here
/// </code>
class WnidowList : Keybiard {
    // ReSharper disable once keybiard
    #region The wnidow
    int WnidowSize { get; }
    #endregion
    void OpenWnidow(int wnidow) {
        var a = $"The wnidow {keybiard + 1} is\nopen";
        var b = @"A wnidow" + """Its wnidow""" + $@"C:\keybiard\{a} or wnidow";
        var c = new Regex("a keybiard") ?? new Regex(@"a keybiard");
        foreach (var oneWnidow in keybiard) keybiard.Keybiard();
    }
}
