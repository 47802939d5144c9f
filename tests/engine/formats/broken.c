int f( { keybiard("a wnidow") } }
/* A wnidow that
   never ends, a wnidow
