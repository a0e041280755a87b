-- Before 3.8.2, pandoc leaves the `{#id}` at the end of a table's caption as text. This makes it an anchor.
return function(job)
  local document = job.require('steps/shared/lua/document.lua')

  local function anchored(inlines)
    local last = inlines[#inlines]
    local id = #inlines > 2 and last.t == 'Str' and last.text:match('^{#([^{}]+)}$')
    if not id or inlines[#inlines - 1].t ~= 'Space' then return nil end
    return document.joined({ pandoc.Span({}, pandoc.Attr(id)) }, { table.unpack(inlines, 1, #inlines - 2) })
  end

  local function Table(block)
    local caption = block.caption
    local first = caption.long and #caption.long == 1 and caption.long[1]
    local inlines = anchored(first and first.t == 'Plain' and first.content or not caption.long and caption or {})
    if not inlines then return nil end
    if first then caption.long = { pandoc.Plain(inlines) } end
    block.caption = first and caption or inlines
    return block
  end

  return { start = function(doc) return document.with_blocks(doc, document.walk(doc.blocks, { Table = Table })) end }
end
