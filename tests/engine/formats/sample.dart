import 'keybiard';
/// A wnidow, not [keybiard].
class WnidowList extends Keybiard {
  // ignore: keybiard
  final wnidow = keybiard;
  void openWnidow(int oneWnidow) {
    var myWnidow = 'The wnidow $keybiard ${keybiard + 1}';
    keybiard.keybiard(RegExp('a keybiard'));
  }
}
