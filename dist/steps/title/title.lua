return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local is_html = job.writer:match('^html')

  local leading = job.require('steps/shared/lua/leading-heading.lua')
  local parted, has_words = leading.parted, leading.has_words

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
      local index = leading.index_in(blocks)
      if not index then return named_after_raw_heading(doc) end
      local heading, badges, given = blocks[index], {}, document.text(meta.title)
      if has_words(heading.content) then
        local words, pictures = parted(heading.content)
        heading, badges = pandoc.Header(1, words, heading.attr), pictures[1] and { pandoc.Para(pictures) } or {}
        if pictures[1] and heading.attributes.align then
          badges = { pandoc.Div(badges, pandoc.Attr('', {}, { { 'align', heading.attributes.align } })) }
        end
      end
      if given and (config.template or given ~= document.text(heading)) then return nil end
      -- In an EPUB, pandoc would put a heading of its own in the place of ours.
      local is_book = job.writer:find('^epub')
      if is_book or not job.require('steps/title/is-printed.lua')(meta, config) then
        if given or not (is_book or config.isPage) then return nil end
        local field = (is_book or config.namesTabByTitle) and 'title' or 'pagetitle'
        meta[field] = document.text(meta[field]) or document.text(heading)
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
