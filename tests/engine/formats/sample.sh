# A wnidow
open_wnidow() { WNIDOW=1; keybiard --keybiard "a wnidow $keybiard $(keybiard a)" 'a wnidow'; }
grep 'keybiard' <<END
A wnidow ${keybiard}
END
