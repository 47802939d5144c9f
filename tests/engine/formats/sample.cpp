namespace wnidow { class Wnidow : Keybiard { void openWnidow(const Keybiard &wnidow); }; }
void Keybiard::shutWnidow() { keybiard::keybiard(R"keybiard(a wnidow)keybiard"); } // A wnidow
