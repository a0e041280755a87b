return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local is_html = job.writer:match('^html')

  local function is_picture(inline)
    if inline.t ~= 'Link' then return inline.t == 'Image' end
    return #inline.content == 1 and inline.content[1].t == 'Image'
  end

  local function is_gap(inline) return inline.t == 'Space' or inline.t == 'SoftBreak' or inline.t == 'LineBreak' end

  -- The words of some inlines, and the logos and badges among them.
  local function parted(inlines)
    local words, pictures = {}, {}
    for _, inline in ipairs(inlines) do
      if is_picture(inline) then
        pictures = document.joined(pictures, #pictures > 0 and { pandoc.Space() } or {}, { inline })
      elseif not is_gap(inline) or (words[1] and not is_gap(words[#words])) then
        words[#words + 1] = inline
      end
    end
    if words[1] and is_gap(words[#words]) then words[#words] = nil end
    return words, pictures
  end

  local function has_words(inlines) return pandoc.utils.stringify(pandoc.Span((parted(inlines)))):find('%S') ~= nil end

  local function is_logo(block)
    if block.t == 'RawBlock' then return block.format == 'html' and not block.text:gsub('<[^<]*>', ''):find('%S') end
    if block.t == 'Div' then return #block.content == 1 and is_logo(block.content[1]) end
    return (block.t == 'Para' or block.t == 'Plain')
      and not document.is_old_figure(block)
      and not has_words(block.content)
  end

  local function lone_leading(blocks)
    local index, count = 1, 0
    while blocks[index] and (document.is_invisible(blocks[index]) or is_logo(blocks[index])) do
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

  -- A page keeps `<h1 align="center">` as it is, and only its tab or its cover needs the name.
  local function named_after_raw_heading(doc)
    local meta, field, html = doc.meta, is_html and 'pagetitle' or 'title', ''
    if document.text(meta.title) or document.text(meta[field]) then return nil end
    for _, block in ipairs(doc.blocks) do
      if block.t == 'Header' or html:find('</[hH]1>') then break end
      if block.t == 'RawBlock' and block.format == 'html' then
        html = html .. block.text
      elseif block.t == 'Plain' then
        html = html .. pandoc.utils.stringify(block):gsub('&', '&amp;'):gsub('<', '&lt;')
      end
    end
    local tags = html:match('<[hH]1[%s>].-</[hH]1>')
    local heading = tags and pandoc.read(tags, 'html').blocks[1]
    if not heading or heading.t ~= 'Header' or not has_words(heading.content) then return nil end
    meta[field] = document.text(pandoc.Span((parted(heading.content))))
    return pandoc.Pandoc(doc.blocks, meta)
  end

  return {
    finish = function(doc)
      local blocks, meta = doc.blocks, doc.meta
      local index = lone_leading(blocks)
      if not index then return named_after_raw_heading(doc) end
      local heading, badges, given = blocks[index], {}, document.text(meta.title)
      if has_words(heading.content) then
        local words, pictures = parted(heading.content)
        heading, badges = pandoc.Header(1, words, heading.attr), pictures[1] and { pandoc.Para(pictures) } or {}
        if pictures[1] and heading.attributes.align then
          badges = { pandoc.Div(badges, pandoc.Attr('', {}, { { 'align', heading.attributes.align } })) }
        end
      end
      if given and (config.keepsHeading or given ~= document.text(heading)) then return nil end
      if config.keepsHeading then
        meta[config.field] = document.text(meta[config.field]) or document.text(heading)
        return pandoc.Pandoc(blocks, meta)
      end
      local title, anchor = anchored(heading)
      meta.title = pandoc.MetaInlines(title)
      meta['title-align'] = meta['title-align'] or heading.attributes.align
      local before = { table.unpack(blocks, 1, index - 1) }
      local rest = job.require('steps/title/numbers.lua')(document.from(blocks, index + 1), meta, config)
      return pandoc.Pandoc(document.joined(before, anchor, badges, rest), meta)
    end,
  }
end
