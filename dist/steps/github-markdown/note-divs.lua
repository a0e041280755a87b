-- Makes a div of `<div class="warning">` and its end tag, as pandoc's Markdown does, so that it is set as a note.
local KINDS = { note = true, tip = true, important = true, warning = true, caution = true }

return function(job)
  local document = job.require('steps/shared/lua/document.lua')

  local function html_of(block) return block.t == 'RawBlock' and block.format == 'html' and block.text or '' end

  local function note_in(html)
    local classes = html:match('^%s*<div%s[^>]-class=["\']([^"\']*)')
    for class in (classes or ''):gmatch('%S+') do
      if KINDS[class] then return pandoc.read(html, 'html').blocks[1] end
    end
  end

  -- The index of the block that closes the div which opens at `from`.
  local function closing(blocks, from)
    local depth = 0
    for index = from, #blocks do
      for slash in html_of(blocks[index]):gmatch('<(/?)div[%s>]') do
        depth = depth + (slash == '' and 1 or -1)
      end
      if depth <= 0 then return index end
    end
  end

  local function Blocks(blocks)
    local result, index = {}, 1
    while index <= #blocks do
      local html = html_of(blocks[index])
      local last = html:find('^%s*<div%s') and closing(blocks, index)
      local is_whole = last == index and html:find('</div>%s*$')
      local is_pair = last and last > index and html_of(blocks[last]):find('^%s*</div>%s*$')
      local note = (is_whole or is_pair) and note_in(is_whole and html or html .. '</div>')
      if note and note.t == 'Div' then
        local inner = { table.unpack(blocks, index + 1, last - 1) }
        result[#result + 1], index = pandoc.Div(document.joined(note.content, inner), note.attr), last + 1
      else
        result[#result + 1], index = blocks[index], index + 1
      end
    end
    return result
  end

  return { start = function(doc) return document.with_blocks(doc, document.walk(doc.blocks, { Blocks = Blocks })) end }
end
