"""Private. The language server and the command line; use them through `wordmend`."""
