require('wordmend._commands').define()
