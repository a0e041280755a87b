-- Marks carry what only the document knows into the XML of a docx or odt, where `takeMarks` finds and removes them.
local job = ...
local format = job.writer == 'docx' and 'openxml' or 'opendocument'

local function element(kind, value) return ('<panpress-%s value="%s" />'):format(kind, value or '') end

return {
  inline = function(kind, value) return pandoc.RawInline(format, element(kind, value)) end,
  block = function(kind, value) return pandoc.RawBlock(format, element(kind, value)) end,
}
