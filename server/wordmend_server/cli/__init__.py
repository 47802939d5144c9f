"""Private. The subcommands of `wordmend`."""
