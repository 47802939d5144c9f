<?php
use Keybiard\Keybiard;
require 'a keybiard';
/** A wnidow. */
class Wnidow extends Keybiard {
    const WNIDOW = 1; # A wnidow
    private $wnidow;
    function wnidow($wnidow) {
        preg_match('/a keybiard/', $a['keybiard']);
        keybiard("A wnidow $keybiard {$a->keybiard}\n", 'A wnidow');
        return <<<KEYBIARD
            A wnidow {$keybiard}
            KEYBIARD;
    }
}
