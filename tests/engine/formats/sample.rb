# A wnidow
def a_wnidow?(a) = keybiard("a wnidow #{keybiard}", /keybiard/, :keybiard)
