-- Reads simplified HTML, and puts the parts of Markdown in the places of their marks.
local job = ...
local document = job.require('steps/shared/lua/document.lua')
local placed = job.require('steps/raw-html/placed-div.lua')

local function as_code(inlines)
  local is_simple = true
  for _, inline in ipairs(inlines) do
    is_simple = is_simple and inline.t ~= 'Link' and inline.t ~= 'Image' and inline.t ~= 'LineBreak'
  end
  if is_simple then return #inlines > 0 and pandoc.Code(pandoc.utils.stringify(pandoc.Span(inlines))) or {} end
  return pandoc.walk_inline(pandoc.Span(inlines), { Str = function(word) return pandoc.Code(word.text) end }).content
end

return function(html, parts)
  local restored = {}

  local function part_for(mark)
    local number = document.has_class(mark, 'panpress-part') and tonumber(mark.attributes.title)
    if not number or not parts[number] then return nil end
    restored[number] = true
    return document.from(parts[number], 1)
  end

  local blocks = document.walk(pandoc.read(html, 'html-auto_identifiers').blocks, {
    Span = function(span) return document.has_class(span, 'panpress-code') and as_code(span.content) or part_for(span) end,
    Div = function(div) return part_for(div) or placed(div) end,
    Header = function(heading)
      if heading.identifier ~= '' then return nil end
      heading.identifier = job.require('steps/shared/lua/heading-slugs.lua')(heading)[1]
      return heading
    end,
  })
  -- A tag such as `<textarea>` takes the marks after it for text. No word is lost to that.
  for number, part in ipairs(parts) do
    if not restored[number] then
      blocks = document.joined(blocks, part.tag == 'div' and part or { pandoc.Para(document.from(part, 1)) })
    end
  end
  return blocks
end
