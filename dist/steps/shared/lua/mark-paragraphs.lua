-- Returns a function that gives each paragraph and heading among some blocks one of office-marks.lua's marks.
local job = ...
local document, marks = job.require('steps/shared/lua/document.lua'), job.require('steps/shared/lua/office-marks.lua')

return function(blocks, kind, value)
  local function marked(block)
    if document.is_old_figure(block) then return nil end
    block.content = document.joined(block.content, { marks.inline(kind, value) })
    return block
  end
  return document.walk(blocks, { Para = marked, Plain = marked, Header = marked })
end
