-- Runs a user's filter so that it sees the sources by their own names, where pandoc was given our copies and marks.
local script, loadable, input_files = ...
if PANPRESS_TELL_SOURCES then
  PANPRESS_TELL_SOURCES(input_files)
  PANPRESS_TELL_SOURCES = nil
else
  local metatable = debug.getmetatable(PANDOC_STATE)
  local field = metatable.__index
  metatable.__index = function(state, key)
    if key == 'input_files' then return pandoc.List:new({ table.unpack(input_files) }) end
    if type(field) == 'table' then return field[key] end
    return field(state, key)
  end
end
PANDOC_SCRIPT_FILE = script
return assert(loadfile(loadable))()
