-- A div that only centres its content, or breaks the page, gives way to that content, so that other steps and the writer
-- of slides find its headings and pictures at the top.
local job = ...
local document = job.require('steps/shared/lua/document.lua')
local BREAK_CLASSES = { ['page-break'] = true, pagebreak = true, newpage = true }

local function side_of(div)
  local given = (div.attributes.style or ''):lower():match('text%-align%s*:%s*(%a+)') or div.attributes.align
  local side = given and given:lower() or document.has_class(div, 'center') and 'center'
  return (side == 'left' or side == 'center' or side == 'right') and side or nil
end

local function aligned(block, side)
  if block.t == 'Para' or block.t == 'Plain' then
    return pandoc.Div({ pandoc.Para(block.content) }, pandoc.Attr('', {}, { { 'align', side } }))
  end
  if block.t == 'Header' then block.attributes.align = block.attributes.align or side end
  return block
end

-- Another step turns this into each format's own page break.
local function page_break(div, side)
  local style = (div.attributes.style or ''):lower()
  local value = style:match('break%-' .. side .. '%s*:%s*(%a+)')
  local is_wanted = value == 'always' or value == 'page'
  for _, class in ipairs(side == 'before' and not style:find('break%-') and div.classes or {}) do
    is_wanted = is_wanted or BREAK_CLASSES[class]
  end
  return is_wanted and { pandoc.RawBlock('latex', '\\newpage') } or {}
end

return function(div)
  local side, before, after = side_of(div), page_break(div, 'before'), page_break(div, 'after')
  if not side and #before + #after == 0 then return nil end
  local content = {}
  for index, block in ipairs(div.content) do
    content[index] = side and aligned(block, side) or block
  end
  div.attributes.align, div.attributes.style = nil, nil
  local has_other_uses = div.identifier ~= '' or #div.attributes > 0 or (side and #div.classes > 0)
  return document.joined(before, has_other_uses and { pandoc.Div(content, div.attr) } or content, after)
end
