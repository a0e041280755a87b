-- Markdown readers leave an HTML element as two raw tags with Markdown between them. This makes it one element again.
local job = ...
local document = job.require('steps/shared/lua/document.lua')
local MARK = 'PANPRESSPART'

local function set_of(names)
  local set = {}
  for name in names:gmatch('%w+') do
    set[name] = true
  end
  return set
end

local BLOCK_TAGS = set_of('table ul ol dl blockquote h1 h2 h3 h4 h5 h6')
local INLINES = {
  b = pandoc.Strong,
  strong = pandoc.Strong,
  i = pandoc.Emph,
  em = pandoc.Emph,
  u = pandoc.Underline,
  s = pandoc.Strikeout,
  del = pandoc.Strikeout,
  sub = pandoc.Subscript,
  sup = pandoc.Superscript,
}

local function html_of(element)
  return (element.t == 'RawBlock' or element.t == 'RawInline') and element.format:match('^html') and element.text
end

local function read(html)
  local is_read, doc = pcall(pandoc.read, html, 'html')
  return is_read and doc.blocks or nil
end

-- The index of the tag that closes the one at `from`.
local function closing(list, from, name)
  local depth = 0
  for index = from, #list do
    for slash in (html_of(list[index]) or ''):lower():gmatch('<(/?)' .. name .. '[%s>]') do
      depth = depth + (slash == '' and 1 or -1)
    end
    if depth <= 0 then return index > from and index or nil end
  end
end

-- `join(name, list, from, to)` gives what takes the place of a pair of tags and all between them, or nil.
local function joined(list, takes, join)
  local result, index, changed = pandoc.List:new({}), 1, false
  while index <= #list do
    local name = (html_of(list[index]) or ''):lower():match('^%s*<(%w+)[%s>]')
    local last = name and takes(name) and closing(list, index, name)
    local made = last and join(name, list, index, last)
    result:extend(made or { list[index] })
    changed = changed or made
    index = (made and last or index) + 1
  end
  return changed and result or nil
end

local html_pairs = {}

local function maker_of(name, tag)
  if name == 'code' or name == 'kbd' then
    return function(content) return pandoc.Code(pandoc.utils.stringify(pandoc.Span(content))) end
  end
  if name ~= 'a' then return INLINES[name] end
  local link = pandoc.utils.blocks_to_inlines(read(tag .. MARK .. '</a>') or {})[1]
  if not link or link.t ~= 'Link' or link.target == '' then return nil end
  return function(content) return pandoc.Link(content, link.target) end
end

-- The opening tag stays, to be reported and to give its anchor.
function html_pairs.Inlines(inlines)
  local function takes(name) return INLINES[name] or name == 'a' or name == 'code' or name == 'kbd' end
  return joined(inlines, takes, function(name, list, from, to)
    local make, content = maker_of(name, list[from].text), { table.unpack(list, from + 1, to - 1) }
    return make and { list[from], make(html_pairs.Inlines(content) or content) }
  end)
end

-- Pandoc reads the tags, with a mark for each block of Markdown, which then takes its mark's place. The tags stay as a
-- `panpress-html` block, to be reported.
function html_pairs.Blocks(blocks)
  return joined(blocks, function(name) return BLOCK_TAGS[name] end, function(_, list, from, to)
    local html, restored, marks = {}, 0, 0
    for index = from, to do
      marks = marks + (html_of(list[index]) and 0 or 1)
      html[#html + 1] = html_of(list[index]) or ('<p>%s%d</p>'):format(MARK, index)
    end
    local function restore(block)
      local index = pandoc.utils.stringify(block):match('^' .. MARK .. '(%d+)$')
      restored = restored + (index and 1 or 0)
      return index and list[tonumber(index)]
    end
    local is_heading = html[1]:lower():match('^%s*<h%d') and to == from + 2 and list[from + 1].t == 'Plain'
    local made = read(is_heading and html[1] .. MARK .. html[3] or table.concat(html, '\n'))
    if made and is_heading and made[1] and made[1].t == 'Header' then
      made[1].content, restored = list[from + 1].content, 1
      if made[1].identifier:find(MARK:lower()) then made[1].identifier = '' end
    elseif made then
      made = document.walk(made, { Para = restore, Plain = restore })
    end
    if not made or restored ~= marks then return nil end
    local tags = table.concat(html, '\n'):gsub('<p>' .. MARK .. '%d+</p>', '')
    return document.joined({ pandoc.RawBlock('panpress-html', tags) }, made)
  end)
end

return html_pairs
