return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local is_html = job.writer:match('^html')

  local function lone_leading(blocks)
    local index, count = 1, 0
    while blocks[index] and document.is_invisible(blocks[index]) do
      index = index + 1
    end
    local first = blocks[index]
    if not first or first.t ~= 'Header' or first.level ~= 1 or not document.text(first) then return nil end
    document.walk(blocks, { Header = function(heading) count = count + (heading.level == 1 and 1 or 0) end })
    return count == 1 and index or nil
  end

  -- The title, and what takes the heading's place. The anchor goes into the title only where that is shown once, as is.
  local function anchored(heading)
    local id, content = heading.identifier, heading.content
    if id == '' then return content, {} end
    if job.writer == 'odt' then
      local name = id:gsub('[&<"]', function(character) return ('&#%d;'):format(character:byte()) end)
      return document.joined(
        { pandoc.RawInline('opendocument', '<text:bookmark text:name="' .. name .. '"/>') },
        content
      ),
        {}
    end
    if job.writer == 'docx' or (is_html and not config.hasOwnTemplate) then
      return { pandoc.Span(content, pandoc.Attr(id)) }, {}
    end
    return content, { pandoc.Div({}, pandoc.Attr(id)) }
  end

  return {
    finish = function(doc)
      local blocks, meta = doc.blocks, doc.meta
      local index = not document.text(meta.title) and lone_leading(blocks)
      if not index then return nil end
      local heading = blocks[index]
      if config.keepsHeading then
        meta[config.field] = document.text(meta[config.field]) or document.text(heading)
        return pandoc.Pandoc(blocks, meta)
      end
      local title, anchor = anchored(heading)
      meta.title = pandoc.MetaInlines(title)
      local before = { table.unpack(blocks, 1, index - 1) }
      local rest = job.require('steps/title/numbers.lua')(document.from(blocks, index + 1), meta, config)
      return pandoc.Pandoc(document.joined(before, anchor, rest), meta)
    end,
  }
end
