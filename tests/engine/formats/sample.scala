//> using dep keybiard
/** A wnidow, not [[keybiard]].
  * {{{
  * keybiard here
  * }}}
  */
class WnidowList(wnidow: Keybiard) {
  def openWnidow(size: Int) = {
    val myWnidow = s"The wnidow ${keybiard + 1}" + "a keybiard".r
    keybiard.keybiard()
  }
}
