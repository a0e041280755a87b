-- Marks where the name of each heading, figure and table starts. An empty link follows the mark for each id of the
-- target, since only pandoc knows which anchor it makes of an id.
return function(job, config)
  local document, marks = job.require('steps/shared/lua/document.lua'), job.require('steps/shared/lua/office-marks.lua')

  local function marked(inlines, kind, id, wrapper_id)
    if #inlines == 0 then return inlines end
    local start = { marks.inline('target', kind) }
    local function add(each)
      if each and each ~= '' then start[#start + 1] = pandoc.Link({}, '#' .. each) end
    end
    add(id)
    add(wrapper_id)
    for _, inline in ipairs(inlines) do
      if inline.t == 'Span' then add(inline.identifier) end
    end
    return document.joined(start, { marks.inline('name') }, inlines)
  end

  local function with_caption(block, kind, wrapper_id)
    local caption = block.caption
    if not caption.long then
      block.caption = marked(caption, kind, nil, wrapper_id)
      return block
    end
    local first = caption.long[1]
    if not first or (first.t ~= 'Plain' and first.t ~= 'Para') then return nil end
    first.content = marked(first.content, kind, block.attr and block.attr.identifier, wrapper_id)
    caption.long = document.joined({ first }, document.from(caption.long, 2))
    block.caption = caption
    return block
  end

  local function captioned(block, wrapper_id)
    if block.t == 'Table' or block.t == 'Figure' then return with_caption(block, block.t:lower(), wrapper_id) end
    if not document.is_old_figure(block) then return nil end
    local image = block.content[1]
    image.caption = marked(image.caption, 'figure', image.identifier, wrapper_id)
    return pandoc.Para({ image })
  end

  local function own(block) return captioned(block) end

  -- A div around one table or figure lends it its id. The caption then has two marks, which link.ts takes as one.
  local function wrapped(div)
    local block = div.identifier ~= '' and #div.content == 1 and captioned(div.content[1], div.identifier)
    if not block then return nil end
    div.content = { block }
    return div
  end

  local function heading(header)
    local kind = document.has_class(header, 'unnumbered') and 'unnumbered' or 'heading'
    header.content = marked(header.content, kind, header.identifier)
    return header
  end

  local has_number = false

  local function Link(link)
    if not document.has_class(link, 'section-number') then return nil end
    link.content, has_number = document.joined({ marks.inline('number') }, link.content), true
    return link
  end

  return {
    finish = function(doc)
      local blocks = document.walk(doc.blocks, { Link = Link })
      if not (has_number or config.isForAllLinks) then return nil end
      job.emit('cross-references', { lang = document.text(doc.meta.lang) })
      local filter = { Header = heading, Table = own, Figure = own, Para = own, Div = wrapped }
      return document.with_blocks(doc, document.walk(blocks, config.isForAllLinks and filter or { Header = heading }))
    end,
  }
end
