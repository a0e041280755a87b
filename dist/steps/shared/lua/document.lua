-- What several fixes ask of a document, in ways that every release has.
local document = {}

-- A metadata field as text, or nil where it is missing or empty.
function document.text(value)
  if value == nil or value == false then return nil end
  local text = type(value) == 'string' and value or value == true and 'true' or pandoc.utils.stringify(value)
  return text ~= '' and text ~= 'false' and text or nil
end

function document.is_map(value)
  if type(value) ~= 'table' then return false end
  if pandoc.utils.type then return pandoc.utils.type(value) == 'table' end
  return value.t == 'MetaMap' or (value.t == nil and value[1] == nil)
end

-- A metadata field as text, with the raw TeX in it.
function document.typed(value)
  if type(value) ~= 'table' then return value == nil and '' or tostring(value) end
  local parts = {}
  for index, element in ipairs(value) do
    local is_raw = type(element) ~= 'string' and (element.t == 'RawInline' or element.t == 'RawBlock')
    local is_text = not is_raw and (element.t == 'Para' or element.t == 'Plain')
    parts[index] = is_raw and element.text or is_text and document.typed(element.content) or document.text(element)
    parts[index] = parts[index] or ''
  end
  return table.concat(parts):match('^%s*(.-)%s*$')
end

function document.has_class(element, name)
  for _, class in ipairs(element.classes) do
    if class == name then return true end
  end
  return false
end

function document.walk(blocks, filter) return pandoc.walk_block(pandoc.Div(blocks), filter).content end

-- The metadata too, on releases that can.
function document.walk_all(doc, filter)
  return doc.walk and doc:walk(filter) or pandoc.Pandoc(document.walk(doc.blocks, filter), doc.meta)
end

function document.joined(...)
  local all = {}
  for _, list in ipairs({ ... }) do
    for _, item in ipairs(list) do
      all[#all + 1] = item
    end
  end
  return all
end

function document.from(list, first)
  local rest = {}
  for index = first, #list do
    rest[#rest + 1] = list[index]
  end
  return rest
end

function document.words(text)
  local inlines = {}
  for word in text:gmatch('[^ \t\n]+') do
    if #inlines > 0 then inlines[#inlines + 1] = pandoc.Space() end
    inlines[#inlines + 1] = pandoc.Str(word)
  end
  return inlines
end

function document.with_blocks(doc, blocks) return pandoc.Pandoc(blocks, doc.meta) end

-- Comments, bare anchors and the like, which may stand before a first heading.
function document.is_invisible(block)
  if block.t == 'RawBlock' then return block.text:gsub('<!%-%-.-%-%->', ''):match('^%s*$') ~= nil end
  if block.t == 'Div' then return #block.content == 0 end
  if block.t ~= 'Para' and block.t ~= 'Plain' then return false end
  for _, inline in ipairs(block.content) do
    local is_anchor = inline.t == 'RawInline' and inline.text:match('^</?a[%s>]')
    if not is_anchor and not (inline.t == 'Span' and #inline.content == 0) then return false end
  end
  return true
end

-- Before pandoc 3, a figure is a paragraph of one image.
function document.is_old_figure(block)
  local image = block.t == 'Para' and #block.content == 1 and block.content[1]
  return image and image.t == 'Image' and image.title:sub(1, 4) == 'fig:'
end

return document
