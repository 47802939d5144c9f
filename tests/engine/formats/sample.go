//go:build keybiard
package main

import "keybiard"

// A wnidow.
type Wnidow struct { wnidow keybiard `json:"keybiard"` }
func openWnidow(wnidow keybiard) { aWnidow := keybiard.Keybiard("%5.2f a wnidow", `a wnidow`) }
