-- Tells what the headers and footers hold and which headings are chapters, and marks the logo and each block of code.
return function(job)
  local document, marks = job.require('steps/shared/lua/document.lua'), job.require('steps/shared/lua/office-marks.lua')

  -- A field is a word between two unit separators, which no text holds.
  local function field(name) return pandoc.Str('\31' .. name .. '\31') end

  local function text_of(inlines) return pandoc.utils.stringify(pandoc.Span(inlines)) end

  local function finish(doc)
    local meta, texts = doc.meta, {}
    local places, has_number, title = job.require('steps/shared/design/running-heads.lua')(meta, field)
    for name, inlines in pairs(places) do
      texts[name] = text_of(inlines)
    end
    local highest = job.require('steps/shared/design/chapter-level.lua')(doc.blocks)
    local told = { places = texts, hasNumber = has_number, title = text_of(title), chapterLevel = highest }
    told.titleSide = document.text(meta['title-align'])
    job.emit('office-look', told)
    local logo, is_changed = meta['titlepage-logo'] and meta['titlepage-logo'][1], false
    -- These would become custom properties of the file.
    for _, name in ipairs({ 'titlepage-logo', 'title-align', 'date-meta' }) do
      is_changed, meta[name] = is_changed or meta[name] ~= nil, nil
    end
    if not is_changed then return nil end
    local first = logo and logo.t == 'Image' and { pandoc.Para({ logo, marks.inline('logo') }) } or {}
    return pandoc.Pandoc(document.joined(first, doc.blocks), meta)
  end

  -- OpenDocument has a paragraph for each line of code, and nothing to tell where a block ends.
  local function CodeBlock(code) return { code, marks.block('code-end') } end

  return { CodeBlock = job.writer == 'odt' and CodeBlock or nil, finish = finish }
end
