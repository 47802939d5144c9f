import keybiard.Keybiard;
/** A <b>wnidow</b>, {@code keybiard}, <pre>keybiard</pre>
 * @throws Keybiard if a wnidow is open */
class Wnidow extends Keybiard { void openWnidow(Keybiard wnidow) { keybiard("a wnidow"); } }
