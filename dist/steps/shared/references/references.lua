-- Points images and links where `config.plan[source][kind][url]` says, and tells references.ts which ones there are.
return function(job, config)
  local uses, use_by_key, anchors = {}, {}, {}
  local source, chapters = 1, {}
  -- For a single source: the id of a heading, by each other id that it answers to.
  local aliases = {}

  local function use_of(kind, url)
    local key = source .. kind .. url
    if not use_by_key[key] then
      use_by_key[key] = { source = source, kind = kind, url = url, count = 0 }
      uses[#uses + 1] = use_by_key[key]
    end
    use_by_key[key].count = use_by_key[key].count + 1
    return use_by_key[key]
  end

  local function decoded(text)
    return (text:gsub('%%(%x%x)', function(hex) return string.char(tonumber(hex, 16)) end))
  end

  -- The id that a source's anchor has in the combined document.
  local function id_in(number, fragment)
    local chapter = chapters[number]
    if not chapter then return fragment or '' end
    if not fragment then return chapter.start or '' end
    if config.fileScope and chapter.scope then return chapter.scope .. fragment end
    return chapter.ids[fragment] or chapter.aliases[fragment] or fragment
  end

  local function is_heading_elsewhere(number, id)
    if not chapters[number] or chapters[number].ids[id] or chapters[number].aliases[id] then return false end
    for other, chapter in pairs(chapters) do
      if other ~= number and chapter.ids[id] == id then return true end
    end
    return false
  end

  -- Another address, nil to keep it, or false to take the image out.
  local function address(kind, url)
    local plan = config.plan[source][kind]
    local is_remote = url == ''
      or url:find('^%a[%w+.-]+:')
      or url:find('^//')
      or url:sub(1, #job.scratch) == job.scratch
    if not plan or is_remote or (kind ~= 'link' and url:find('^#')) then return nil end
    local instruction = plan[url]
    if kind == 'image' and not (instruction and instruction.to) and pandoc.mediabag.lookup(url) then
      use_of('bagged', url)
      return nil
    end
    -- A filter may have written the file where only pandoc sees it.
    if instruction and instruction.drop and not url:find('^[/.]') and job.exists(decoded(url)) then return nil end
    local use = use_of(kind, url)
    if url:find('^#') then
      local id, chapter = decoded(url:sub(2)), chapters[source]
      use.id = chapter and (chapter.ids[id] or chapter.aliases[id]) or aliases[id] or id
      return not use.id:find('[%s()]') and '#' .. use.id or nil
    end
    if not instruction then return nil end
    if instruction.chapter then
      use.id = id_in(instruction.chapter, instruction.fragment)
      use.astray = instruction.fragment and is_heading_elsewhere(instruction.chapter, instruction.fragment)
      return '#' .. use.id
    end
    if instruction.drop then return false end
    return instruction.to
  end

  local rewriting = {}

  function rewriting.Image(image)
    local to = address('image', image.src)
    if to == false then return pandoc.Span(image.caption, pandoc.Attr(image.identifier, { 'image' })) end
    if not to or to == image.src then return nil end
    image.src = to
    return image
  end

  function rewriting.Link(link)
    local target = link.target
    local to = address('link', target)
    if config.collectsAnchors and link.identifier ~= '' then anchors[#anchors + 1] = link.identifier end
    if not to or to == target then return nil end
    link.target = to
    return link
  end

  local function rewrite_raw(raw)
    if not raw.format:find('^html') or not raw.text:find('=') then return nil end
    if config.dropsRawImages then
      for url in raw.text:gsub('<!%-%-.-%-%->', ''):gmatch('<img%s.-src=["\']?(https?://[^"\'%s>]+)') do
        job.emit('dropped-remote', { source = source, url = url })
      end
    end
    local spans = {}
    local text = job.require('steps/shared/references/html-tags.lua')(raw.text, address, function(id, attribute)
      if not config.collectsAnchors or id == anchors[#anchors] then return end
      anchors[#anchors + 1] = id
      local is_lost = config.lostAnchors[attribute] and (config.lostAnchors.id or not raw.text:find('%sid%s*='))
      if is_lost then spans[#spans + 1] = pandoc.Span({}, pandoc.Attr(id)) end
    end)
    if text == raw.text and #spans == 0 then return nil end
    raw.text = text
    if #spans == 0 then return raw end
    if raw.t == 'RawBlock' then return { pandoc.Plain(spans), raw } end
    spans[#spans + 1] = raw
    return spans
  end
  rewriting.RawInline, rewriting.RawBlock = rewrite_raw, rewrite_raw

  local function learn_aliases(doc)
    local ids_of, taken = job.require('steps/shared/lua/heading-ids.lua')(), {}
    local function note(heading)
      taken[heading.identifier] = true
      for _, alias in ipairs(ids_of(heading)) do
        aliases[alias] = aliases[alias] or heading.identifier
      end
    end
    pandoc.walk_block(pandoc.Div(doc.blocks), { Header = note })
    for id in pairs(taken) do
      aliases[id] = nil
    end
  end

  local handlers = {}
  if config.hasAliases and not config.spareIds then handlers.start = learn_aliases end
  if config.spareIds then
    function handlers.start(doc)
      local parts = job.require('steps/shared/references/chapters.lua')
      local blocks
      blocks, chapters = parts.survey(doc.blocks, config.spareIds, config.hasAliases)
      local meta = doc.walk and pandoc.Pandoc({}, doc.meta):walk(rewriting).meta or doc.meta
      return pandoc.Pandoc(parts.walk(blocks, rewriting, function(number) source = number end), meta)
    end
  elseif config.mayRefer then
    for tag, handler in pairs(rewriting) do
      handlers[tag] = handler
    end
  end

  for _, tag in ipairs(config.collectsAnchors or {}) do
    local rewrite = handlers[tag]
    handlers[tag] = function(element)
      local id = element.identifier
      if id and id ~= '' then anchors[#anchors + 1] = id end
      return rewrite and rewrite(element)
    end
  end

  -- Another file links to a Word or OpenDocument file by a bookmark.
  if config.hasAliases and (job.writer == 'docx' or job.writer == 'odt') then
    local collect = handlers.Header
    function handlers.Header(heading)
      if collect then collect(heading) end
      local own = {}
      for alias, id in pairs(aliases) do
        if id == heading.identifier and alias ~= '' and not pandoc.List.includes(anchors, alias) then
          own[#own + 1] = alias
        end
      end
      table.sort(own)
      for _, alias in ipairs(own) do
        heading.content = { pandoc.Span({}, pandoc.Attr(alias)), table.unpack(heading.content) }
      end
      return own[1] and heading
    end
  end

  function handlers.finish()
    local all = {}
    for number = 1, #config.plan do
      for alias, id in pairs(chapters[number] and chapters[number].aliases or aliases) do
        if alias ~= id and alias ~= '' then all[alias] = all[alias] or id end
      end
    end
    job.emit('references', { uses = uses, anchors = anchors, aliases = all })
  end

  return handlers
end
