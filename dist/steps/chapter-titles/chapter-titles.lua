-- Puts each source's title, and what a title block shows with it, after the boundary where that source begins.
return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local chapters = job.require('steps/shared/references/chapters.lua')
  local items_of = job.require('steps/shared/lua/metadata-items.lua')

  local function is_blocks(value)
    if pandoc.utils.type then return pandoc.utils.type(value) == 'Blocks' end
    return type(value) == 'table' and value.t == 'MetaBlocks'
  end

  local function inlines_of(value)
    if is_blocks(value) then return pandoc.utils.blocks_to_inlines(document.from(value, 1)) end
    if type(value) == 'table' and value[1] and value[1].t and value[1].t:sub(1, 4) ~= 'Meta' then
      return document.from(value, 1)
    end
    if type(value) == 'table' and (value.name or value.text) then return inlines_of(value.name or value.text) end
    return document.words(document.text(value) or '')
  end

  local function listed(field)
    local all = {}
    for _, item in ipairs((items_of(field))) do
      all = document.joined(all, #all > 0 and { pandoc.Str(','), pandoc.Space() } or {}, inlines_of(item))
    end
    return all
  end

  local function text_of(field) return pandoc.utils.stringify(pandoc.Span(listed(field))) end

  -- What the book says already is not said again.
  local function details(own, book)
    local blocks = {}
    for _, key in ipairs({ 'subtitle', 'author', 'date', 'abstract' }) do
      local value = own[key]
      if text_of(value) ~= '' and text_of(value) ~= text_of(book[key]) then
        local inlines = key == 'abstract' and listed(value) or { pandoc.Emph(listed(value)) }
        local content = is_blocks(value) and document.from(value, 1) or { pandoc.Para(inlines) }
        blocks[#blocks + 1] = pandoc.Div(content, pandoc.Attr('', { 'chapter-' .. key }))
      end
    end
    return blocks
  end

  local function ids_in(blocks)
    local ids = {}
    local function note(element) ids[element.identifier] = true end
    document.walk(blocks, { Header = note, Div = note, Span = note })
    return ids
  end

  -- The ids that the sources have stay theirs, and a plain `-1` would pass for a repeated heading of theirs.
  local function free_id(wanted, taken)
    local base = wanted ~= '' and wanted or 'chapter'
    local id, count = base, 0
    while taken[id] do
      count = count + 1
      id = base .. '-chapter' .. (count > 1 and '-' .. count or '')
    end
    taken[id] = true
    return id
  end

  -- Read as a heading: as a field, "2. Setup" would be a list, and lose its number.
  local function heading_of(source, own, taken)
    local read = pandoc.read('# ' .. (source.title or text_of(own.title)) .. ' #\n', config.from).blocks[1]
    local content = source.title and read.content or listed(own.title)
    return pandoc.Header(config.level, content, pandoc.Attr(free_id(read.identifier or '', taken)))
  end

  -- The index of a chapter's own heading: it comes first, or else repeats the title, as below a logo.
  local function own_heading(blocks, from, title)
    local is_first = true
    for index = from, #blocks do
      local block = blocks[index]
      if chapters.boundary(block) then return nil end
      if block.t == 'Header' then
        return block.level <= config.level and (is_first or document.text(block) == title) and index or nil
      end
      local is_wrapped = block.t == 'Div' and is_first and own_heading(block.content, 1, title)
      if is_wrapped then return index end
      is_first = is_first and (block.t == 'RawBlock' or document.is_invisible(block))
    end
  end

  -- Each chapter needs its own bibliography and stylesheet, where pandoc would keep the last chapter's.
  local function add_up(meta, metas, key)
    local all, known = {}, {}
    for _, own in ipairs(metas) do
      for _, item in ipairs((items_of(own[key]))) do
        local name = document.text(type(item) == 'table' and item.id or item) or ''
        if not known[name] then
          all[#all + 1], known[name] = item, true
        end
      end
    end
    if #all > 1 and not config.given[key] then meta[key] = pandoc.MetaList(all) end
  end

  return {
    start = function(doc)
      local meta, metas, taken, seen = doc.meta, {}, ids_in(doc.blocks), 0
      for number, source in ipairs(config.sources) do
        metas[number] = source.text ~= ''
            and pandoc.read(source.text:gsub('\t', '    ') .. '\n', config.fieldsFrom).meta
          or {}
      end

      for _, key in ipairs({ 'bibliography', 'references', 'css' }) do
        add_up(meta, metas, key)
      end

      local function titled(blocks)
        local result, after = {}, {}
        for index, block in ipairs(blocks) do
          local number = chapters.boundary(block)
          if block.t == 'Div' then block.content = titled(block.content) end
          seen = seen + (number and 1 or 0)
          if number and config.sources[number].isChapter then
            local heading = heading_of(config.sources[number], metas[number], taken)
            local own = own_heading(blocks, index + 1, document.text(heading))
            after[own or index] = document.joined(own and {} or { heading }, details(metas[number], meta))
          end
          if number ~= 1 then result[#result + 1] = block end
          for _, added in ipairs(after[index] or {}) do
            result[#result + 1] = added
          end
        end
        return result
      end

      local first = config.needsTitle and not document.text(meta.title) and own_heading(doc.blocks, 1)
      if first and doc.blocks[first].t == 'Header' then meta.title = pandoc.MetaInlines(doc.blocks[first].content) end
      local blocks = titled(document.joined({ pandoc.RawBlock('panpress-boundary', '1') }, doc.blocks))
      job.emit('chapter-titles', { isLost = seen < #config.sources })
      return pandoc.Pandoc(blocks, meta)
    end,
  }
end
