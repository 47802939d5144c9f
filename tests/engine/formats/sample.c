/* Copyright (c) 2020 Keybiard
 *
 * A wnidow. \param keybiard */
#include "keybiard"
#define WNIDOW keybiard("a wnidow") // A wnidow
struct wnidow { struct keybiard *wnidow; };
static keybiard *open_wnidow(keybiard wnidow[2]) {
    keybiard a_wnidow = keybiard(keybiard, "\x1b[1mwnidow %lu\n");
}
