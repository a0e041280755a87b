-- The heading that opens a document and is its only one of level 1, which may be its title.
local job = ...
local document = job.require('steps/shared/lua/document.lua')

local function is_picture(inline)
  if inline.t ~= 'Link' then return inline.t == 'Image' end
  return #inline.content == 1 and inline.content[1].t == 'Image'
end

local function is_gap(inline) return inline.t == 'Space' or inline.t == 'SoftBreak' or inline.t == 'LineBreak' end

-- The words of some inlines, and the logos and badges among them.
local function parted(inlines)
  local words, pictures = {}, {}
  for _, inline in ipairs(inlines) do
    if is_picture(inline) then
      pictures = document.joined(pictures, #pictures > 0 and { pandoc.Space() } or {}, { inline })
    elseif not is_gap(inline) or (words[1] and not is_gap(words[#words])) then
      words[#words + 1] = inline
    end
  end
  if words[1] and is_gap(words[#words]) then words[#words] = nil end
  return words, pictures
end

local function has_words(inlines) return pandoc.utils.stringify(pandoc.Span((parted(inlines)))):find('%S') ~= nil end

local function is_logo(block)
  if block.t == 'RawBlock' then return block.format == 'html' and not block.text:gsub('<[^<]*>', ''):find('%S') end
  if block.t == 'Div' then return #block.content == 1 and is_logo(block.content[1]) end
  return (block.t == 'Para' or block.t == 'Plain')
    and not document.is_old_figure(block)
    and not has_words(block.content)
end

local function lone_leading(blocks)
  local index, count = 1, 0
  while blocks[index] and (document.is_invisible(blocks[index]) or is_logo(blocks[index])) do
    index = index + 1
  end
  local first = blocks[index]
  if not first or first.t ~= 'Header' or first.level ~= 1 or not document.text(first) then return nil end
  document.walk(blocks, { Header = function(heading) count = count + (heading.level == 1 and 1 or 0) end })
  return count == 1 and index or nil
end

return { index_in = lone_leading, parted = parted, has_words = has_words }
