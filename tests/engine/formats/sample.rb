# A wnidow
def keybiard(a) = keybiard("a wnidow #{keybiard}", /keybiard/, :keybiard)
