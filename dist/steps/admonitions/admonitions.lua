-- Finds notes and warnings, settles their label, and has looks.lua set them.
local RELATIVES = { hint = 'tip', attention = 'warning', danger = 'caution', error = 'caution' }

return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local word_for, read_alert = job.require('steps/admonitions/labels.lua'), job.require('steps/admonitions/alerts.lua')
  local look = job.require('steps/admonitions/looks.lua')[config.look]
  local lang, used

  local function label_of(kind) return config.labels[kind] or word_for(kind, lang) end

  -- The author has typed the label: "**Note:** …", "Note: …", or a line or heading that is the label alone.
  local function opens_with_label(block, kind)
    if not block or (block.t ~= 'Para' and block.t ~= 'Plain' and block.t ~= 'Header') then return false end
    local first = block.content[1]
    local bold = first and first.t == 'Strong' and pandoc.utils.stringify(first):lower():gsub('[%s:.!]+$', '')
    local text = pandoc.utils.stringify(block):lower()
    for _, label in ipairs({ label_of(kind):lower(), kind }) do
      if bold == label or text == label or text:sub(1, #label + 1) == label .. ':' then return true end
    end
    return false
  end

  local function set(kind, attr, title, blocks)
    used = true
    -- Readers put the English word there by themselves.
    local is_own = title and #title > 0 and pandoc.utils.stringify(pandoc.Span(title)):lower() ~= kind
    local label = is_own and title or not opens_with_label(blocks[1], kind) and document.words(label_of(kind))
    return look.set(kind, attr, label and #label > 0 and label, blocks, config.colours[kind])
  end

  local function kind_of(div, has_title)
    for _, class in ipairs(div.classes) do
      if config.colours[class] then return class end
      if has_title and RELATIVES[class] then return RELATIVES[class] end
    end
  end

  -- Whether a block's first or last piece is raw in this format.
  local function has_raw_end(element, is_last)
    if element.t == 'RawBlock' or element.t == 'RawInline' then return look.raw[element.format] end
    local content = (element.t == 'Para' or element.t == 'Plain' or element.t == 'Div') and element.content
    return content and content[1] and has_raw_end(content[is_last and #content or 1], is_last)
  end

  -- The author, or a filter, has given it a look in this format. A page's own tags at both ends are no box.
  local function is_styled(div)
    local first = div.content[1]
    local may_be_box = first and (not look.raw.html or (#div.content > 1 and first.t == 'RawBlock'))
    local is_wrapped = may_be_box
      and has_raw_end(div)
      and has_raw_end(div, true)
      and (#div.content > 1 or first.t ~= 'RawBlock')
    return is_wrapped or (look.raw.openxml and div.attributes['custom-style'] ~= nil)
  end

  local function opens_box(block)
    local text = block and block.t == 'RawBlock' and look.raw[block.format] and block.text or ''
    local name = text:match('\\begin{(.-)}')
    return name and not text:find('\\end{' .. name .. '}', 1, true)
      or text:find('[[{]%s*$')
      or text:find('^<%a[^<]*>%s*$')
  end

  local function Div(div)
    local first = div.content[1]
    local has_title = first and first.t == 'Div' and document.has_class(first, 'title')
    local kind = kind_of(div, has_title)
    if not kind or is_styled(div) then return nil end
    -- A title that only an attribute holds would be lost.
    if pandoc.List.includes(config.boxed, kind) and not div.attributes.title then return nil end
    local title = div.attributes.title and document.words(div.attributes.title)
    if has_title then title = pandoc.utils.blocks_to_inlines(first.content) end
    return set(kind, div.attr, title, document.from(div.content, has_title and 2 or 1))
  end

  local function BlockQuote(quote)
    local kind, blocks = read_alert(quote)
    if config.colours[kind] then return set(kind, pandoc.Attr('', { kind }), nil, blocks) end
  end

  -- A filter may as well have put its box around the div.
  local function Blocks(blocks)
    local is_changed = false
    for index = 1, #blocks do
      local block, following = blocks[index], blocks[index + 1]
      local is_boxed = opens_box(blocks[index - 1]) and following and following.t == 'RawBlock'
      local made = block.t == 'Div' and not is_boxed and Div(block) or block.t == 'BlockQuote' and BlockQuote(block)
      if made then
        blocks[index], is_changed = made, true
      end
    end
    return is_changed and blocks or nil
  end

  -- A walk of its own, since the metadata must be final, and other fixes must have seen the blocks as they were.
  return {
    finish = function(doc)
      lang = config.lang or document.text(doc.meta.lang)
      local filter = config.hasFilters and { Blocks = Blocks } or { Div = Div, BlockQuote = BlockQuote }
      local blocks = config.hasFilters
          and job.require('steps/shared/lua/walk-lists.lua')(pandoc.Pandoc(doc.blocks), filter).blocks
        or document.walk(doc.blocks, filter)
      if not used then return nil end
      job.emit('admonitions', {})
      doc = document.with_blocks(doc, blocks)
      return look.define and look.define(doc, config.definitions) or doc
    end,
  }
end
