-- Makes ids and links such that Typst accepts them. It waits until the other steps have added and renamed theirs.
local function label(id) return '#label("' .. id:gsub('["\\]', '\\%0') .. '")' end

local function decoded(text)
  return (text:gsub('%%(%x%x)', function(hex) return string.char(tonumber(hex, 16)) end))
end

return function(job, config)
  local taken, wanted, raw = {}, {}, {}

  -- A browser goes to the first of two equal ids, where Typst would refuse the link.
  local function keep_first_id(element)
    local id = element.identifier
    if id == '' then return nil end
    if taken[decoded(id)] then
      element.identifier = ''
      return element
    end
    taken[decoded(id)] = true
  end

  -- A label belongs to whatever comes before it, so a span's label is given something of its own.
  local function label_span(span)
    local id = decoded(span.identifier)
    if id == '' then return nil end
    span.identifier = ''
    if not taken[id] then span.content:insert(1, pandoc.RawInline('typst', '#metadata(none)' .. label(id) .. ';')) end
    taken[id] = true
    return span
  end

  local function note_link(link)
    local target = link.target
    if target == '' or target == '#' then return link.content end
    if target:sub(1, 1) == '#' then wanted[target] = true end
  end

  local function note_text(element) raw[#raw + 1] = element.text end

  -- Typst would find these too, but only by setting the whole document once more.
  local function without_dead_links(doc)
    local dead, written = {}, table.concat(raw, '\n')
    for target in pairs(wanted) do
      local id = decoded(target:sub(2))
      dead[target] = not taken[id] and not written:find(id, 1, true) or nil
    end
    if next(dead) == nil then return doc end
    return doc:walk({
      Link = function(link)
        if not dead[link.target] then return nil end
        if link.target ~= '#top' then job.emit('unlinked', { anchor = decoded(link.target) }) end
        return link.content
      end,
    })
  end

  return {
    finish = function(doc)
      doc = doc:walk({
        Header = keep_first_id,
        Div = keep_first_id,
        Figure = keep_first_id,
        Table = keep_first_id,
        Span = label_span,
        Link = note_link,
        RawInline = note_text,
        RawBlock = note_text,
        Math = note_text,
      })
      return config.all_labels_known and without_dead_links(doc) or doc
    end,
  }
end
