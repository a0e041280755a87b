-- Pandoc prints "true" for an author who is given as a map. This gives the name, and the affiliation below it.
return function(job)
  local document = job.require('steps/shared/lua/document.lua')
  local items_of = job.require('steps/shared/lua/metadata-items.lua')

  local is_map = document.is_map

  local function texts(...)
    local found = {}
    for index = 1, select('#', ...) do
      local value = select(index, ...)
      found[#found + 1] = not is_map(value) and document.text(value) or nil
    end
    return found
  end

  local function name_of(person)
    local name = is_map(person.name) and person.name or person
    local parts = texts(name.given or name['given-names'], name.family or name.surname or name['family-names'])
    return texts(person.name, name.literal, #parts > 0 and table.concat(parts, ' ') or nil)[1]
  end

  -- JOSS, Quarto and pandoc-scholar each list the institutions once, and refer to them by a number or an id.
  local function institutions_of(meta)
    local known = {}
    for index, one in ipairs((items_of(meta.affiliations or meta.institute))) do
      if is_map(one) and one.name then
        known[document.text(one.id or one.index) or tostring(index)] = document.text(one.name)
      elseif is_map(one) then
        for key, value in pairs(one) do
          known[key] = document.text(is_map(value) and value.name or value)
        end
      else
        known[tostring(index)] = document.text(one)
      end
    end
    return known
  end

  local function affiliations_of(person, known)
    local found = {}
    for _, one in ipairs((items_of(person.affiliation or person.affiliations or person.institute))) do
      local text = is_map(one) and table.concat(texts(one.department, one.name or one.organization or one.ref), ', ')
        or document.text(one)
      for key in (text or ''):gmatch((text or ''):find('^[%d, ]+$') and '%d+' or '.+') do
        found[#found + 1] = known[key] or key
      end
    end
    return found
  end

  local function in_xml(text)
    return (text:gsub('[&<>]', function(mark) return '&#' .. mark:byte() .. ';' end))
  end

  -- Raw, so that the file's properties get the name alone.
  local LINES = {
    html = { 'html', '<small style="display: block">%s</small>' },
    epub = { 'html', '<small style="display: block">%s</small>' },
    docx = { 'openxml', '<w:r><w:rPr><w:i/></w:rPr><w:br/><w:t xml:space="preserve">%s</w:t></w:r>' },
    pptx = { 'openxml', '<a:r><a:rPr i="1"/><a:t> (%s)</a:t></a:r>' },
    odt = { 'opendocument', '<text:line-break/>%s' },
  }
  local function line_below(text)
    local line = LINES[job.writer:match('^%a+')]
    if line then return { pandoc.RawInline(line[1], line[2]:format(in_xml(text))) } end
    return document.joined({ pandoc.LineBreak() }, document.words(text))
  end

  local function shown(person, known)
    -- Pandoc-scholar's authors are maps of one key, the name.
    local key, value = next(person)
    if not name_of(person) and is_map(value) and not next(person, key) then
      person, value.name = value, key
    end
    local name, places = name_of(person), affiliations_of(person, known)
    if not name then return nil end
    if job.writer == 'typst' then
      return { name = name, affiliation = table.concat(places, '; '), email = document.text(person.email) or '' }
    end
    local inlines = document.words(name)
    for _, line in ipairs(document.joined(places, texts(person.email))) do
      inlines = document.joined(inlines, line_below(line))
    end
    return pandoc.MetaInlines(inlines), name
  end

  return {
    finish = function(doc)
      local meta, names, is_changed = doc.meta, {}, false
      local authors, known = items_of(meta.author or meta.authors), institutions_of(meta)
      for index, author in ipairs(authors) do
        local made, name
        if is_map(author) then
          made, name = shown(author, known)
        end
        authors[index], names[index], is_changed = made or author, name or document.text(author), is_changed or made
      end
      if not is_changed then return nil end
      meta.author = pandoc.MetaList(authors)
      if job.writer == 'latex' or job.writer == 'beamer' then
        meta['author-meta'] = meta['author-meta'] or table.concat(names, '; ')
      end
      return pandoc.Pandoc(doc.blocks, meta)
    end,
  }
end
