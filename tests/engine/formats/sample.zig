const a = @import("keybiard");
/// A wnidow.
fn openWnidow(wnidow: Keybiard) void {
    const my_wnidow = keybiard("The wnidow");
    keybiard =
        \\wnidow first
        \\so the wnidow
    ;
}
