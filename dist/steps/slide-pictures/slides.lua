-- Pandoc shows a picture or a table on a slide only where it stands alone at the top. This moves the others there.
return function(job)
  local document = job.require('steps/shared/lua/document.lua')

  local function is_picture(inline)
    return inline.t == 'Image' or (inline.t == 'Link' and #inline.content == 1 and inline.content[1].t == 'Image')
  end

  local function is_blank(inlines)
    for _, inline in ipairs(inlines) do
      local is_gap = inline.t == 'Space' or inline.t == 'SoftBreak' or inline.t == 'LineBreak'
      if not is_gap and not (inline.t == 'Span' and #inline.content == 0) then return false end
    end
    return true
  end

  -- A badge or an icon would fill a slide of its own, so its description stands in the text.
  local function is_small(image)
    local size = tonumber((image.attributes.height or image.attributes.width or ''):match('^([%d.]+)p?x?$'))
    return (size and size <= 48) or image.src:find('badge') or image.src:find('shields%.io')
  end

  local function lifted_out_of(block)
    local lifted = {}
    local filter = {
      Image = function(image)
        if is_small(image) then return pandoc.Span(image.caption) end
        lifted[#lifted + 1] = pandoc.Para({ image })
        return block.t == 'Table' and pandoc.Span(image.caption) or {}
      end,
      Table = function(inner)
        lifted[#lifted + 1] = inner
        return {}
      end,
    }
    local rest = pandoc.walk_block(block, filter)
    local is_text = rest.t == 'Para' or rest.t == 'Plain'
    if is_text and #lifted > 0 and (is_blank(rest.content) or not document.text(rest)) then return lifted end
    return document.joined({ rest }, lifted)
  end

  -- Pandoc gives these divs a meaning on slides.
  local function is_for_slides(div)
    for _, class in ipairs({ 'notes', 'columns', 'column', 'incremental', 'nonincremental' }) do
      if document.has_class(div, class) then return true end
    end
    return false
  end

  local function arranged(blocks, result)
    for _, block in ipairs(blocks) do
      local is_text = block.t == 'Para' or block.t == 'Plain'
      local made = { block }
      if block.t == 'Div' and not is_for_slides(block) then
        made = arranged(block.content, {})
      elseif is_text and #block.content == 1 and is_picture(block.content[1]) then
        local image = block.content[1].t == 'Image' and block.content[1] or block.content[1].content[1]
        made = is_small(image) and lifted_out_of(block) or { pandoc.Para(block.content) }
      elseif block.t ~= 'Div' and block.t ~= 'Figure' then
        made = lifted_out_of(block)
      end
      table.move(made, 1, #made, #result + 1, result)
    end
    return result
  end

  return { finish = function(doc) return document.with_blocks(doc, arranged(doc.blocks, {})) end }
end
