-- Reads GitHub's `> [!NOTE]` from a quotation, where the reader has not.
local job = ...
local document = job.require('steps/shared/lua/document.lua')

local function is_break(inline) return inline.t == 'SoftBreak' or inline.t == 'LineBreak' end

local function list_marker(inlines, index)
  local word, space = inlines[index], inlines[index + 1]
  if not (word and space and word.t == 'Str' and space.t == 'Space') then return nil end
  return word.text:match('^[-*+]$') or word.text:match('^%d+[.)]$')
end

-- Pandoc's Markdown wants a blank line before a list, so one right below the marker has become running text.
local function block_of(inlines)
  local first = list_marker(inlines, 1)
  if not first then return pandoc.Para(inlines) end
  local lines, index = { {} }, 3
  while index <= #inlines do
    if is_break(inlines[index]) and list_marker(inlines, index + 1) then
      lines[#lines + 1], index = {}, index + 3
    else
      table.insert(lines[#lines], inlines[index])
      index = index + 1
    end
  end
  local items, start = {}, tonumber(first:match('%d+') or '')
  for position, line in ipairs(lines) do
    items[position] = { pandoc.Plain(line) }
  end
  if not start then return pandoc.BulletList(items) end
  return pandoc.OrderedList(items, pandoc.ListAttributes(start, 'Decimal', 'Period'))
end

-- Gives the marker's word in lower case, and the blocks below it. As on GitHub, the marker has its line to itself.
return function(quote)
  local first = quote.content[1]
  local inlines = first and (first.t == 'Para' or first.t == 'Plain') and first.content
  local word = inlines and inlines[1] and inlines[1].t == 'Str' and inlines[1].text:match('^%[!(%a+)%]$')
  if not word or (inlines[2] and not is_break(inlines[2])) then return nil end
  local opening = #inlines > 2 and { block_of(document.from(inlines, 3)) } or {}
  return word:lower(), document.joined(opening, document.from(quote.content, 2))
end
