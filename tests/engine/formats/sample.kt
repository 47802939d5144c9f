import a.keybiard
/** A wnidow, not [keybiard]. */
class WnidowList(val wnidow: Keybiard = keybiard) {
    //noinspection keybiard
    fun openWnidow(oneWnidow: Int) {
        val myWnidow = "The wnidow $keybiard ${keybiard + 1}" + """A wnidow"""
        Regex("a keybiard").keybiard("a keybiard".toRegex())
    }
    fun `opens the wnidow`() {}
}
