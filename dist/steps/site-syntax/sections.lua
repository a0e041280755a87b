-- Makes divs of the blocks between the marks that sections.ts and fences.ts have left: `MARK/kind/class Title`.
return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')

  local function mark_of(block)
    local word = block and block.t == 'Header' and block.content[1]
    if not word or word.t ~= 'Str' or word.text:sub(1, #config.mark) ~= config.mark then return nil end
    local mark = { classes = {}, title = document.from(block.content, 3), blocks = {} }
    for name in word.text:gmatch('/([^/]+)') do
      if name == 'quoted' then
        mark.is_quoted = true
      else
        table.insert(mark.classes, name)
      end
    end
    mark.kind = mark.classes[1]
    return mark
  end

  local function label(class, title)
    return #title > 0 and { pandoc.Div({ pandoc.Para({ pandoc.Strong(title) }) }, pandoc.Attr('', { class })) } or {}
  end

  local function section_of(mark)
    if mark.kind == 'group' then return document.joined(label('group-title', mark.title), mark.blocks) end
    local head = label('tab-title', mark.title)
    if mark.kind ~= 'tab' and #mark.title > 0 then
      head = { pandoc.Div({ pandoc.Para(mark.title) }, pandoc.Attr('', { 'title' })) }
    end
    return { pandoc.Div(document.joined(head, mark.blocks), pandoc.Attr('', mark.classes)) }
  end

  local nested

  local function in_items(items)
    for index, blocks in ipairs(items) do
      items[index] = nested(blocks)
    end
    return items
  end

  -- What takes the place of a block that is no mark. A callout is a quotation that starts with one.
  local function inside(block)
    if block.t == 'BlockQuote' or block.t == 'Div' then
      local first = mark_of(block.content[1])
      if first and first.is_quoted then return nested(block.content) end
      block.content = nested(block.content)
    elseif block.t == 'BulletList' or block.t == 'OrderedList' then
      block.content = in_items(block.content)
    elseif block.t == 'DefinitionList' then
      local entries = {}
      for index, entry in ipairs(block.content) do
        entries[index] = { entry[1], in_items(entry[2]) }
      end
      return { pandoc.DefinitionList(entries) }
    end
    return { block }
  end

  function nested(blocks)
    local open = { { blocks = {} } }
    local function add(more)
      for _, block in ipairs(more) do
        table.insert(open[#open].blocks, block)
      end
    end
    for _, block in ipairs(blocks) do
      local mark = mark_of(block)
      if not mark then
        add(inside(block))
      elseif mark.kind == 'code' then
        add(label('code-title', mark.title))
      elseif mark.kind ~= 'end' then
        open[#open + 1] = mark
      elseif #open > 1 then
        add(section_of(table.remove(open)))
      end
    end
    while #open > 1 do
      add(section_of(table.remove(open)))
    end
    return open[1].blocks
  end

  local function Note(note) return pandoc.Note(nested(note.content)) end

  return {
    start = function(doc) return document.with_blocks(doc, document.walk(nested(doc.blocks), { Note = Note })) end,
  }
end
