use keybiard::Keybiard;
/// A wnidow, like [`keybiard`].
///
/// ```
/// keybiard
/// ```
struct Wnidow { wnidow: Keybiard }
fn open_wnidow<'keybiard>(wnidow: Keybiard) { /* A wnidow */
    let mut a_wnidow = keybiard!("a wnidow {keybiard:?}\nwnidow", r#"a "wnidow""#);
}
