import Keybiard
/// A wnidow.
/// - Parameter keybiard: The wnidow.
struct WnidowList: Keybiard {
    // swiftlint:disable keybiard
    func openWnidow(wnidow: Keybiard) {
        let myWnidow = "The wnidow \(keybiard + 1)keybiard" + #"A wnidow \#(keybiard)"#
        keybiard.keybiard()
    }
}
extension Keybiard {}
enum Kind { case wnidow }
