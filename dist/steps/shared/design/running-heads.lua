-- The six places of the header and the footer, as inlines by their fields' names. `field(name)` gives the inline for
-- the page's number, the count of pages, or the chapter.
local job = ...
local document = job.require('steps/shared/lua/document.lua')

local function as_words(meta, name)
  local texts = {}
  for _, item in ipairs((job.require('steps/shared/lua/metadata-items.lua')(meta[name]))) do
    local value = document.is_map(item) and item.name or item
    local inlines = type(value) == 'table' and value[1] and value[1].t ~= 'Para' and value[1].t ~= 'Plain'
    local no_notes = inlines
      and pandoc.walk_inline(pandoc.Span(document.from(value, 1)), { Note = function() return {} end })
    texts[#texts + 1] = document.text(no_notes or value)
  end
  return document.words(table.concat(texts, ', '))
end

return function(meta, field)
  local places, has_number = {}, false
  local function filled(span)
    local name = span.classes[1] == 'panpress-field' and span.classes[2]
    if not name then return nil end
    has_number = has_number or name == 'page'
    return (name == 'title' or name == 'author' or name == 'date') and as_words(meta, name) or field(name)
  end
  for _, edge in ipairs({ 'header', 'footer' }) do
    for _, side in ipairs({ '-left', '-center', '-right' }) do
      local given = meta[edge .. side]
      places[edge .. side] = given and pandoc.walk_inline(given[1], { Span = filled }).content or nil
    end
  end
  return places, has_number, as_words(meta, 'title')
end
