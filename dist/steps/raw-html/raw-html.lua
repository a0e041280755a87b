-- Markdown readers leave an HTML element as raw tags with Markdown between them. Each list that holds such tags is
-- written as one piece of HTML, with a mark for each stretch of Markdown. `config.answers` has that piece as simplify.ts
-- leaves it, pandoc reads that, and the Markdown takes the place of its marks again.
local BLOCK_TAGS = ' p div center details summary ul ol li dl dt dd table tr td th blockquote pre hr h1 h2 h3 h4 h5 h6 '

return function(job, config)
  if config.isIdle then return {} end
  local document = job.require('steps/shared/lua/document.lua')
  local restore = job.require('steps/raw-html/restore.lua')
  local walk_lists = job.require('steps/shared/lua/walk-lists.lua')
  local is_waiting, has_postponed = false, false

  local function html_of(element)
    if (element.t ~= 'RawBlock' and element.t ~= 'RawInline') or not element.format:find('^html') then return nil end
    local text = element.text:match('^%s*(.*%S)') or ''
    local is_comment = text:find('^<!%-%-') and select(2, text:find('-->', 1, true)) == #text
    return not is_comment and not config.forPagesOnly[text] and element.text or nil
  end

  local function is_break(html) return html:lower():find('^<br%s*/?>$') end

  local function has_block_tag(inlines)
    for _, inline in ipairs(inlines) do
      local name = (html_of(inline) or ''):match('^</?(%w+)')
      if name and BLOCK_TAGS:find(' ' .. name:lower() .. ' ', 1, true) then return true end
    end
  end

  local function is_gap(inline) return inline.t == 'Space' or inline.t == 'SoftBreak' end

  local function new_piece()
    local piece = { html = {}, parts = {} }
    function piece.write(html)
      piece.html[#piece.html + 1], piece.open = html, nil
    end
    function piece.hold(element, tag)
      if not piece.open or piece.open.tag ~= tag then
        piece.write(('<%s data-panpress-part="%d"></%s>'):format(tag, #piece.parts + 1, tag))
        piece.open = { tag = tag }
        piece.parts[#piece.parts + 1] = piece.open
      end
      table.insert(piece.open, element)
    end
    -- The spaces beside a tag are the parser's to keep or drop.
    function piece.add_inlines(inlines)
      for index, inline in ipairs(inlines) do
        local following = inlines[index + 1]
        if html_of(inline) then
          piece.write(inline.text)
        elseif is_gap(inline) and (not piece.open or not following or html_of(following)) then
          piece.write(inline.t == 'Space' and ' ' or '\n')
        else
          piece.hold(inline, 'span')
        end
      end
    end
    return piece
  end

  local function blocks_of(piece)
    local html = table.concat(piece.html)
    local answer = config.answers[html]
    job.emit('raw-html', { html = html })
    is_waiting = is_waiting or not answer
    return restore(answer or '', piece.parts)
  end

  local function mended_inlines(inlines)
    local piece, needs_parser, has_break = new_piece(), false, false
    for _, inline in ipairs(inlines) do
      local html = html_of(inline)
      has_break = has_break or html and is_break(html)
      needs_parser = needs_parser or html and not is_break(html)
    end
    if needs_parser then
      piece.add_inlines(inlines)
      local inner = pandoc.utils.blocks_to_inlines(blocks_of(piece), { pandoc.LineBreak() })
      local first, last = inlines[1], inlines[#inlines]
      return document.joined(is_gap(first) and { first } or {}, inner, is_gap(last) and { last } or {})
    end
    local broken = {}
    for _, inline in ipairs(has_break and inlines or {}) do
      -- Word would show the space after a break.
      local starts_line = broken[1] and broken[#broken].t == 'LineBreak'
      if not (starts_line and is_gap(inline)) then
        broken[#broken + 1] = html_of(inline) and pandoc.LineBreak() or inline
      end
    end
    return has_break and broken or nil
  end

  -- A table's cell holds no blocks in Markdown, so authors write them as tags. They wait for their paragraph's turn.
  local function Inlines(inlines)
    if not has_block_tag(inlines) then return mended_inlines(inlines) end
    has_postponed = true
  end

  local function is_text(block) return block.t == 'Para' or block.t == 'Plain' end

  local function holds_html(block) return html_of(block) or (is_text(block) and has_block_tag(block.content)) end

  local function Blocks(blocks)
    local result, piece, is_changed = {}, nil, false
    local function close()
      for _, block in ipairs(piece and blocks_of(piece) or {}) do
        result[#result + 1] = block
      end
      piece = nil
    end
    for _, block in ipairs(blocks) do
      -- What a chapter leaves open ends with it.
      if block.t == 'RawBlock' and block.format == 'panpress-boundary' then close() end
      if holds_html(block) then
        piece, is_changed = piece or new_piece(), true
      end
      if not piece then
        result[#result + 1] = block
      elseif html_of(block) then
        piece.write(block.text .. '\n')
      elseif block.t == 'Plain' or holds_html(block) then
        piece.write(block.t == 'Para' and '<p>' or '')
        piece.add_inlines(block.content)
        piece.write(block.t == 'Para' and '</p>' or '\n')
      else
        piece.hold(block, 'div')
      end
    end
    close()
    if #blocks == 1 and blocks[1].t == 'Plain' and result[1] and result[1].t == 'Para' and #result == 1 then
      result[1] = pandoc.Plain(result[1].content)
    end
    return is_changed and result or nil
  end

  return {
    start = function(doc)
      local placed = job.require('steps/raw-html/placed-div.lua')
      doc = walk_lists(doc, { Inlines = Inlines, Blocks = Blocks, Div = placed })
      if has_postponed then doc = walk_lists(doc, { Inlines = mended_inlines }) end
      if config.onlyAsks and not is_waiting then return nil end
      if is_waiting and not config.isLast then error('the raw HTML is still to be parsed', 0) end
      return doc
    end,
  }
end
