-- Goes through a document in order, numbers what can be referred to, and keeps each target by its label.
local job = ...
local document = job.require('steps/shared/lua/document.lua')

-- Under `file-scope`, pandoc puts the file's name before each id.
local function label_of(id) return id:match('__(%a+:.*)$') or id end

local function is_figure(block) return block.t == 'Figure' or document.is_old_figure(block) end
local function is_text(block) return block and (block.t == 'Para' or block.t == 'Plain') and not is_figure(block) end

-- What follows "Listing:" or ":" in the paragraph beside some code.
local function listing_caption(block)
  local first = is_text(block) and block.content[1]
  return first
    and first.t == 'Str'
    and (first.text == 'Listing:' or first.text == ':')
    and document.from(block.content, 3)
end

-- The index of the heading that is the document's title, and the highest level of the others.
local function outline_of(doc, config)
  local leading = job.require('steps/shared/lua/leading-heading.lua')
  local index, given = config.takesTitle and leading.index_in(doc.blocks), document.text(doc.meta.title)
  if index and given and given ~= document.text(pandoc.Span((leading.parted(doc.blocks[index].content)))) then
    index = nil
  end
  return index, job.require('steps/shared/design/chapter-level.lua')(document.from(doc.blocks, (index or 0) + 1))
end

return function(doc, variables, config)
  local is_latex = job.writer == 'latex' or job.writer == 'beamer'
  local division = job.require('steps/shared/lua/latex-levels.lua')(doc.meta, config)[1]
  local title_index, top = outline_of(doc, config)
  local has_chapters = variables.switch('chapters')
  if has_chapters == nil then has_chapters = division == 'chapter' or variables.switch('book') end
  local depth = has_chapters and tonumber(variables.text('chaptersDepth') or 1) or 0
  local is_numbered = config.numbersSections or variables.switch('numbersections')
  local counters = job.require('steps/numbered-references/counters.lua')(variables, depth)
  local targets = { by_label = {}, all = {} }

  local function keep(target, kind, id)
    target.kind, target.id = kind, id ~= '' and id or nil
    if targets.by_label[label_of(id)] then job.emit('label-twice', { label = label_of(id) }) end
    if target.id then targets.by_label[label_of(id)] = targets.by_label[label_of(id)] or target end
    table.insert(targets.all, target)
    return target
  end

  function targets.add(kind, id, attributes) return keep(counters.next(kind, attributes), kind, id) end
  function targets.add_tagged(id, tag) return keep({ text = tag, own = tag, chapter = '', is_custom = true }, 'eq', id) end

  function targets.add_part(id, whole, letter)
    if id ~= '' then targets.by_label[label_of(id)] = { kind = 'fig', whole = whole, letter = letter } end
  end

  -- A class or a template that counts in its own way keeps it, unless the variables ask for another.
  function targets.is_as_latex_counts(target)
    if target.is_custom then return false end
    if config.hasOwnTemplate and (depth == 0 or division ~= 'section') then return true end
    if division == 'section' then return depth == 0 end
    return division == 'chapter' and depth == 1 and top == 1 and is_numbered
  end

  local captions = job.require('steps/numbered-references/captions.lua')(variables, counters, targets, is_latex)
  local formulas = job.require('steps/numbered-references/formulas.lua')(variables, targets, is_latex)

  local function section(heading)
    local id = heading.identifier
    local label = variables.switch('autoSectionLabels') and not id:find('^sec:') and 'sec:' .. id
    if document.has_class(heading, 'unnumbered') or heading.level < top then
      local named = keep({ text = document.text(heading), is_name = true }, 'sec', id:find('sec:') and id or '')
      if label then
        named.id, targets.by_label[label] = id, named
      end
      return { heading }
    end
    local level = heading.level - top + 1
    local target = keep(counters.section(level, heading.attributes, config.offset), 'sec', id:find('sec:') and id or '')
    if label then
      target.id, targets.by_label[label] = id, target
    end
    heading.attributes.label = nil
    local is_shifted = top > 1 and not title_index
    if is_latex and (is_numbered or config.hasOwnTemplate) then
      target.is_latex_label = is_numbered and target.id and not target.is_custom and not is_shifted
      local name = job.require('steps/shared/lua/latex-levels.lua')(doc.meta, config)[heading.level]
      if not name or not (target.is_custom or (is_shifted and not config.hasOwnTemplate)) then return { heading } end
      local forced = ('\\let\\panpressthe\\the%s\\def\\the%s{%s}'):format(
        name,
        name,
        target.text:gsub('[#$%%&_{}]', '\\%0')
      )
      return {
        pandoc.RawBlock('latex', forced),
        heading,
        pandoc.RawBlock('latex', '\\let\\the' .. name .. '\\panpressthe'),
      }
    end
    if is_numbered and job.writer == 'typst' and (target.is_custom or is_shifted or config.offset > 0) then
      local rule = ('#[#set heading(numbering: (..) => "%s")'):format(target.text:gsub('["\\]', '\\%0'))
      return { pandoc.RawBlock('typst', rule), heading, pandoc.RawBlock('typst', ']\n') }
    end
    -- OpenDocument counts by itself, and takes no other number.
    if config.numbersSections and job.writer == 'odt' and target.is_custom then
      heading.classes = document.joined(heading.classes, { 'unnumbered' })
      heading.content = document.joined({ pandoc.Str(target.text), pandoc.Space() }, heading.content)
    end
    if config.numbersSections and not is_latex then heading.attributes.number = target.text end
    local deepest = tonumber(variables.text('sectionsDepth') or 0)
    if deepest == 0 then deepest = tonumber(variables.text('chaptersDepth') or 1) end
    if variables.switch('numberSections') and not is_numbered and (deepest < 0 or level <= deepest) then
      heading.content =
        document.joined({ pandoc.Str(target.text) }, variables.inlines('secHeaderDelim'), heading.content)
    end
    return { heading }
  end

  local in_order

  local function div_of(div)
    local kind, content = label_of(div.identifier):match('^(%a+):'), div.content
    local first, last = content[1], content[#content]
    if kind == 'tbl' and #content == 1 and first.t == 'Table' then return captions.table(first, div.attr) end
    if kind == 'fig' and #content == 1 and is_figure(first) then return captions.figure(first, div.attr) end
    if kind == 'fig' and #content > 1 and is_text(last) then return captions.subfigures(div) end
    if kind == 'lst' and #content == 2 and is_text(first) and last.t == 'CodeBlock' then
      return captions.listing(last, first.content, div.attr)
    end
    div.content = in_order(content)
    return { div }
  end

  -- What takes the place of the block at `index`, and whether the next one went into that too.
  local function numbered(blocks, index)
    local block, following = blocks[index], blocks[index + 1]
    local tag = block.t
    if tag == 'Header' then return section(block) end
    if is_figure(block) then return captions.figure(block) end
    if tag == 'Table' then return captions.table(block) end
    if tag == 'Div' then return div_of(block) end
    if tag == 'RawBlock' and block.text:find('^\\appendix%f[%A]') then counters.start_appendix() end
    if tag == 'CodeBlock' and block.identifier:find('lst:') and block.attributes.caption then
      return captions.listing(block, pandoc.utils.blocks_to_inlines(pandoc.read(block.attributes.caption).blocks))
    end
    if following and variables.switch('codeBlockCaptions') then
      local code = tag == 'CodeBlock' and block or following.t == 'CodeBlock' and following
      local caption = code and listing_caption(tag == 'CodeBlock' and following or block)
      if caption then return captions.listing(code, caption), true end
    end
    if tag == 'BlockQuote' then return { pandoc.BlockQuote(in_order(block.content)) } end
    if tag ~= 'BulletList' and tag ~= 'OrderedList' then return document.walk({ block }, formulas) end
    local items = {}
    for place, item in ipairs(block.content) do
      items[place] = in_order(item)
    end
    block.content = items
    return { block }
  end

  function in_order(blocks)
    local result, index = {}, 1
    while blocks[index] do
      local made, took_next = numbered(blocks, index)
      table.move(made, 1, #made, #result + 1, result)
      index = index + (took_next and 2 or 1)
    end
    return result
  end

  local front = { table.unpack(doc.blocks, 1, title_index or 0) }
  local title = title_index and front[title_index]
  if title then keep({ text = document.text(title), is_name = true }, 'sec', title.identifier) end
  -- Where it stays a heading, as in an EPUB, it must not take the first number.
  if title and config.numbersSections and not is_latex then
    title.classes = document.joined(title.classes, { 'unnumbered' })
  end
  return document.joined(front, in_order(document.from(doc.blocks, (title_index or 0) + 1))), targets
end
