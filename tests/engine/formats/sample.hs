{-# LANGUAGE Keybiard #-}
module Main where
import Keybiard
-- | A wnidow, not 'keybiard' or @a keybiard@.
--
-- > keybiard here
--
-- @
-- keybiard here
-- @
data WnidowList = OneWnidow { wnidow :: Keybiard }
openWnidow myWnidow = keybiard "The wnidow"
