-- Takes the direction of the text from `lang`, and tells it to the writers that do not ask.
local LANGUAGES = ' ar arc ckb dv fa he iw ks ps sd syr ug ur yi '

local function direction_of(lang)
  if not lang then return nil end
  local script = lang:lower():match('^%a+[-_](%a%a%a%a)%f[%A]')
  if script then return (script == 'arab' or script == 'hebr') and 'rtl' or 'ltr' end
  return LANGUAGES:find(' ' .. lang:lower():match('^%a*') .. ' ', 1, true) and 'rtl' or 'ltr'
end

return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local whole = 'ltr'

  local function start(doc)
    local meta = doc.meta
    whole = config.dir or document.text(meta.dir) or direction_of(config.lang or document.text(meta.lang)) or whole
    if whole ~= 'rtl' then return nil end
    job.emit('direction', { whole = true })
    meta.dir = 'rtl'
    if job.writer:find('^epub') then
      meta['page-progression-direction'] = meta['page-progression-direction'] or 'rtl'
    end
    return pandoc.Pandoc(doc.blocks, meta)
  end

  local function part(element)
    local given, implied = element.attributes.dir, direction_of(element.attributes.lang)
    local direction = (given == 'rtl' or given == 'ltr') and given or (implied ~= whole and implied)
    if not direction then return nil end
    element.attributes.dir = direction
    if job.writer == 'typst' and element.t == 'Div' then
      local opening = pandoc.RawBlock('typst', '#[#set text(dir: ' .. direction .. ')')
      return { opening, element, pandoc.RawBlock('typst', ']') }
    elseif job.writer == 'odt' and element.t == 'Div' then
      job.emit('direction', {})
      element.content = job.require('steps/shared/lua/mark-paragraphs.lua')(element.content, 'dir', direction)
    end
    return element
  end

  -- Code runs from the left in any language.
  local function CodeBlock(code)
    if whole ~= 'rtl' or job.writer == 'odt' or job.writer == 'pptx' then return nil end
    return part(pandoc.Div({ code }, pandoc.Attr('', {}, { { 'dir', 'ltr' } })))
  end

  return { start = start, Div = part, Span = part, CodeBlock = CodeBlock }
end
