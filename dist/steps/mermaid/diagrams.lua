-- Puts pictures in the place of Mermaid blocks. `config.pictures` has those drawn so far, by their source.
local function escaped(text)
  return (text:gsub('[&<>"]', function(mark) return '&#' .. mark:byte() .. ';' end))
end

return function(job, config)
  local words = job.require('steps/shared/lua/document.lua').words
  local is_waiting = false
  local uses = {}

  local function content_of(picture) return job.read(job.scratch .. '/' .. picture.file) end

  -- In a page the SVG stands inline, so that its text can be searched and selected.
  local function inline_svg(picture, block, alt)
    uses[picture.name] = (uses[picture.name] or 0) + 1
    local svg = content_of(picture):gsub(picture.name:gsub('%-', '%%-') .. '%-', '%0' .. uses[picture.name] .. '-')
    local width = (block.attributes.width or ''):gsub('^[%d.]+$', '%0px'):match('^[%d.]+[%a%%]+$')
    local style = 'max-width: 100%; height: auto' .. (width and '; width: ' .. width or '')
    return pandoc.RawInline(
      'html',
      ('<svg role="img" aria-label="%s" style="%s"'):format(escaped(alt), style) .. svg:sub(5)
    )
  end

  local function image(picture, block, alt)
    pandoc.mediabag.insert(picture.file, picture.mime, content_of(picture))
    local given = block.attributes.width or block.attributes.height
    local size = {}
    for _, side in ipairs({ 'width', 'height' }) do
      local value = (given and block.attributes or picture)[side]
      if value then table.insert(size, { side, value }) end
    end
    return pandoc.Image(words(alt), picture.file, '', pandoc.Attr('', {}, size))
  end

  local function figure(shown, caption, id)
    local attr = pandoc.Attr(id, { 'diagram' })
    local centred = pandoc.Attr(id, { 'diagram' }, config.inline and {} or { { 'align', 'center' } })
    if not caption then return pandoc.Div({ pandoc.Para({ shown }) }, centred) end
    if pandoc.Figure then return pandoc.Figure({ pandoc.Plain({ shown }) }, { pandoc.Plain(words(caption)) }, attr) end
    if shown.t ~= 'Image' then return pandoc.Div({ pandoc.Para({ shown }), pandoc.Para(words(caption)) }, attr) end
    -- Before pandoc 3, this title makes a figure of a lone image.
    return pandoc.Div({ pandoc.Para({ pandoc.Image(words(caption), shown.src, 'fig:', shown.attr) }) }, attr)
  end

  -- The pptx writer shows only a picture that stands alone, and prints its alternative text as the caption.
  local function slide_picture(shown, alt)
    shown.title = alt
    return pandoc.Para({ shown })
  end

  return {
    CodeBlock = function(block)
      if not block.classes:includes('mermaid') then return nil end
      local source = block.text
      local picture = config.pictures[source]
      job.emit('diagram', { source = source })
      is_waiting = is_waiting or picture == nil
      if not picture then return nil end
      local caption = block.attributes.caption or block.attributes['fig-cap'] or picture.title
      local alt = block.attributes.alt or block.attributes['fig-alt'] or picture.description
      if job.format == 'pptx' then return slide_picture(image(picture, block, caption or ''), alt) end
      return figure((config.inline and inline_svg or image)(picture, block, alt), caption, block.identifier)
    end,
    finish = function()
      if is_waiting then error('a Mermaid diagram differs each time that pandoc reads it', 0) end
    end,
  }
end
