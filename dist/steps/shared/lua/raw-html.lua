-- Pandoc drops raw HTML on the way to most formats, with the text and the images inside it. This keeps those.
local ENDS_LINE = { li = true, p = true, div = true, summary = true, tr = true, dt = true, dd = true }

return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local seen = {}
  local html_pairs = job.require('steps/shared/lua/html-pairs.lua')

  local function without_comments(html) return (html:gsub('<!%-%-.-%-%->', '')) end

  -- Tags that lose nothing need no warning.
  local function note_tags(html)
    local noted = false
    for tag, rest in html:gmatch('(<%a[%w:-]*)([^>]*)') do
      local name = tag:sub(2):lower()
      seen[tag] = (seen[tag] or 0) + 1
      local is_kept = name == 'br' or name == 'img' or (name == 'a' and not rest:lower():match('href'))
      if not is_kept and not noted then job.emit('raw-html', { tag = tag, nth = seen[tag] }) end
      noted = noted or not is_kept
    end
  end

  local function blocks_of(html)
    local is_read, doc = pcall(pandoc.read, html, 'html')
    return is_read and doc.blocks or {}
  end

  local function anchor_of(html)
    local id = html:match('^%s*<%a+[^>]-%sid=["\']?([^"\'%s>]+)') or html:match('^%s*<a[^>]-%sname=["\']?([^"\'%s>]+)')
    return id and pandoc.Span({}, pandoc.Attr(id))
  end

  -- The tag of an anchor stays for the check of links to see, which makes a span of it for all formats but Typst.
  local function with_anchor(raw, html, wrapped)
    local anchor = anchor_of(html)
    return anchor and (job.writer == 'typst' and { wrapped(anchor), raw } or raw) or {}
  end

  local function inline(raw)
    if not raw.format:match('^html') then return nil end
    local html = without_comments(raw.text)
    note_tags(html)
    if html:lower():match('^<br[%s/>]') then return pandoc.LineBreak() end
    -- A table's cell holds no blocks in Markdown, so authors write them as tags.
    if html:lower():match('^<li[%s>]') then return { pandoc.Str('•'), pandoc.Space() } end
    if ENDS_LINE[html:lower():match('^</(%w+)')] then return pandoc.LineBreak() end
    if html:lower():match('^<img%s') then return pandoc.utils.blocks_to_inlines(blocks_of(html)) end
    return with_anchor(raw, html, function(anchor) return anchor end)
  end

  local function block(raw)
    if raw.format == 'panpress-html' then
      note_tags(without_comments(raw.text))
      return {}
    end
    if not raw.format:match('^html') then return nil end
    local html = without_comments(raw.text)
    note_tags(html)
    if html:gsub('<[^>]*>', ''):match('%S') or html:lower():match('<img%s') then
      local blocks = blocks_of((html:gsub('(</?)summary', '%1p'):gsub('(</?)center', '%1div')))
      for index, one in ipairs(blocks) do
        if one.t == 'Plain' then blocks[index] = pandoc.Para(one.content) end
      end
      for tag in html:gmatch('<a%s+name=[^>]*>') do
        blocks[#blocks + 1] = pandoc.RawBlock('html', tag)
      end
      return blocks
    end
    if html:lower():match('^%s*<hr[%s/>]') then return pandoc.HorizontalRule() end
    return with_anchor(raw, html, function(anchor) return pandoc.Plain({ anchor }) end)
  end

  -- The text between two block tags is no paragraph, and would run on into the next.
  local function with_paragraphs(blocks)
    blocks = html_pairs.Blocks(blocks) or blocks
    for index = 1, #blocks - 1 do
      local this, following = blocks[index], blocks[index + 1]
      if this.t == 'Plain' and following.t == 'RawBlock' and following.text:match('^%s*</?%a') then
        blocks[index] = pandoc.Para(this.content)
      end
    end
    return blocks
  end

  local function without_last_break(plain)
    local content = plain.content
    if #content > 1 and content[#content].t == 'LineBreak' then
      return pandoc.Plain({ table.unpack(content, 1, #content - 1) })
    end
  end

  -- In passes of their own, so that the other steps see the images and links that they uncover.
  return {
    start = function(doc)
      local function walked(filter)
        return doc.walk and doc:walk(filter) or document.with_blocks(doc, document.walk(doc.blocks, filter))
      end
      if config.mayHavePairs then doc = walked({ Inlines = html_pairs.Inlines, Blocks = with_paragraphs }) end
      return walked({ RawInline = inline, RawBlock = block, Plain = without_last_break })
    end,
  }
end
