-- Typst's name of a language ends at the first other character, and the rest would be printed as code.
local NAMES = { ['c#'] = 'cs', ['f#'] = 'fs', ['c++'] = 'cpp' }

local function named(code)
  local language = code.classes[1]
  if not language or language:find('^%a[%w_-]*$') then return nil end
  code.classes = { NAMES[language:lower()] or language:match('^%a[%w_-]*') }
  return code
end

return function() return { CodeBlock = named } end
