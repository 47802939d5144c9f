---@param keybiard Keybiard
local function open_wnidow(wnidow) --[[ A wnidow ]]
  local a_wnidow = require('keybiard').keybiard("a wnidow", [[a wnidow]]) -- A wnidow
end
