const wnidow = (aWnidow: Keybiard) => <Keybiard>A wnidow</Keybiard>;
