return function(job, config)
  local is_ours = true
  local steps = {}

  function steps.start(doc)
    local conf = doc.meta.template and pandoc.utils.stringify(doc.meta.template) or ''
    is_ours = not conf:match('%.typ$') and not conf:match('^@')
    if not is_ours then job.emit('own-conf', {}) end
  end

  local function within(rule, element)
    return { pandoc.RawBlock('typst', '#[' .. rule), element, pandoc.RawBlock('typst', ']\n') }
  end

  -- Older releases write a table's head as one more row, and number every heading.
  local for_old_releases = {
    Table = function(element)
      if #element.head.rows > 0 then return within('#show table: with-head', element) end
    end,
    Header = function(heading)
      if heading.classes:includes('unnumbered') then return within('#set heading(numbering: none)', heading) end
    end,
  }

  local function page_field(name) return pandoc.RawInline('typst', '#page-field("' .. name .. '");') end

  local function with_page_breaks(blocks, level, command)
    local result = {}
    for _, block in ipairs(blocks) do
      -- Typst allows no page break inside a block.
      if block.t == 'Div' then block.content = with_page_breaks(block.content, level, '#colbreak') end
      if block.t == 'Header' and block.level == level then
        result[#result + 1] = pandoc.RawBlock('typst', command .. '(weak: true)')
      end
      result[#result + 1] = block
    end
    return result
  end

  -- What the template needs beyond the user's variables is in `design`.
  local function add_design(doc, meta)
    local design = config.design
    local places, has_number = job.require('steps/shared/design/running-heads.lua')(meta, page_field)
    design.places, design.numbered = {}, has_number
    for name, inlines in pairs(places) do
      local opening, closing = pandoc.RawInline('typst', '['), pandoc.RawInline('typst', ']')
      design.places[name] = pandoc.MetaInlines({ opening, pandoc.Span(inlines), closing })
    end
    for _, name in ipairs({ 'titlepage-logo', 'titlepage-background', 'page-background' }) do
      local picture = meta[name] and meta[name][1]
      meta[name] = picture and picture.t == 'Image' and meta[name] or nil
    end
    if design.book then
      local level = job.require('steps/shared/design/chapter-level.lua')(doc.blocks)
      doc.blocks = with_page_breaks(doc.blocks, level, '#pagebreak')
      design['chapter-level'] = tostring(level)
    end
    meta['panpress-design'] = design
  end

  -- The backslash of a last break would take the template's bracket for text.
  local function without_outer_breaks(inlines)
    local function is_gap(inline)
      return inline and (inline.t == 'LineBreak' or inline.t == 'SoftBreak' or inline.t == 'Space')
    end
    if not inlines:includes(pandoc.LineBreak()) then return nil end
    while is_gap(inlines[#inlines]) or is_gap(inlines[1]) do
      inlines:remove(is_gap(inlines[1]) and 1 or #inlines)
    end
    return inlines
  end

  function steps.finish(doc)
    if not is_ours then return nil end
    local meta = pandoc.Pandoc({}, doc.meta):walk({ Inlines = without_outer_breaks }).meta
    local last = doc.blocks[#doc.blocks]
    -- As with citeproc, a last heading with nothing below it is the bibliography's.
    if meta.bibliography and last and last.t == 'Header' then meta['ends-with-heading'] = true end
    for _, list in ipairs({ 'lof', 'lot' }) do
      if not meta[list .. '-title'] and (meta[list] or config[list]) then
        job.emit('untitled-list', { list = list, lang = meta.lang and pandoc.utils.stringify(meta.lang) })
      end
    end
    add_design(doc, meta)
    doc.meta = meta
    return job.at_least('3.2') and doc or doc:walk(for_old_releases)
  end

  return steps
end
