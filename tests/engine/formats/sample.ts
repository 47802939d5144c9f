interface Wnidow extends Keybiard { wnidow: Keybiard; openWnidow(wnidow?: Keybiard): void }
enum TheWnidow { Wnidow } // A wnidow
class AWnidow { private wnidow = keybiard<Keybiard>("a wnidow"); }
