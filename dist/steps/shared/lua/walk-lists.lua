-- Walks a document with a filter that has `Inlines` or `Blocks`, which `walk_block` of an old release passes over.
local job = ...
local document = job.require('steps/shared/lua/document.lua')
local BLOCKS = ' Plain Para LineBlock CodeBlock RawBlock BlockQuote OrderedList BulletList DefinitionList Header '
  .. 'HorizontalRule Table Div Null '
local INLINES = ' Str Emph Underline Strong Strikeout Superscript Subscript SmallCaps Quoted Cite Code Space SoftBreak '
  .. 'LineBreak Math RawInline Link Image Note Span '

local knows_lists = false
pandoc.walk_block(pandoc.Para({ pandoc.Str('a') }), { Inlines = function() knows_lists = true end })
if knows_lists then return document.walk_all end

-- There, elements are plain tables with their content in `c`.
local function each_list(value, tags, change)
  if type(value) ~= 'table' or not change then return value end
  if rawget(value, 'c') then value.c = each_list(value.c, tags, change) end
  for index, item in ipairs(value) do
    value[index] = each_list(item, tags, change)
  end
  local tag = type(value[1]) == 'table' and value[1].t
  return tag and tags:find(' ' .. tag .. ' ', 1, true) and change(value) or value
end

return function(doc, filter)
  local blocks = document.walk(each_list(doc.blocks, INLINES, filter.Inlines), { Div = filter.Div })
  return document.with_blocks(doc, each_list(blocks, BLOCKS, filter.Blocks))
end
