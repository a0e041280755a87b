-- Gives figures, tables and listings their numbers. LaTeX prints its own, and is told ours where it would count otherwise.
local job = ...
local document = job.require('steps/shared/lua/document.lua')
local fields = job.require('steps/numbered-references/fields.lua')

local NAMES = { fig = 'figure', tbl = 'table', lst = 'listing' }
local CAPTION_STYLES =
  { docx = { fig = 'Image Caption', lst = 'Caption' }, odt = { fig = 'FigureCaption', lst = 'Caption' } }

-- The inlines of a figure's or a table's caption, and a function that gives the block with others in their place.
local function caption_of(block)
  if document.is_old_figure(block) then
    local image = block.content[1]
    return image.caption,
      function(inlines) return pandoc.Para({ pandoc.Image(inlines, image.src, image.title, image.attr) }) end
  end
  local caption = block.caption
  local inlines = caption.long and pandoc.utils.blocks_to_inlines(caption.long, { pandoc.Space() }) or caption
  return inlines,
    function(changed)
      if caption.long then caption.long = { pandoc.Plain(changed) } end
      block.caption = caption.long and caption or changed
      return block
    end
end

-- The inlines without the `{#tbl:id}` at their end, and that id.
local function without_label(inlines, kind)
  local last = inlines[#inlines]
  local is_span = last and last.t == 'Span' and #last.content == 0
  local written = is_span and '{#' .. last.identifier .. '}' or last and last.t == 'Str' and last.text or ''
  local id = written:match('^{#(' .. kind .. ':[^{}]+)}$')
  if not id then return inlines end
  local before = inlines[#inlines - 1]
  local has_gap = before and (before.t == 'Space' or before.t == 'SoftBreak')
  return { table.unpack(inlines, 1, #inlines - (has_gap and 2 or 1)) }, id
end

local function images_in(block)
  local images = {}
  local holder = block.t == 'Figure' and block.identifier
  pandoc.walk_block(block, {
    Image = function(image) images[#images + 1] = { image = image, id = holder ~= '' and holder or image.identifier } end,
  })
  return images
end

return function(variables, counters, targets, is_latex)
  local captions = {}

  local function titled(target, inlines)
    target.caption = inlines
    return variables.filled(NAMES[target.kind] .. 'Template', { i = fields.number(target), t = inlines })
  end

  local function within(format, opening, blocks, closing)
    return document.joined({ pandoc.RawBlock(format, opening) }, blocks, { pandoc.RawBlock(format, closing) })
  end

  local function floating(target, blocks)
    if job.writer == 'typst' then return within('typst', '#[#set figure(numbering: none)', blocks, ']\n') end
    target.is_latex_label = is_latex and target.id ~= nil
    if not is_latex or targets.is_as_latex_counts(target) then return blocks end
    local opening = ('\\begingroup\\def\\the%s{%s}'):format(NAMES[target.kind], target.text:gsub('[#$%%&_{}]', '\\%0'))
    return within('latex', opening, blocks, '\\endgroup')
  end

  local function caption_paragraph(target, inlines)
    local style = (CAPTION_STYLES[job.writer] or {})[target.kind]
    local attr = pandoc.Attr('', { 'caption' }, style and { { 'custom-style', style } } or {})
    return pandoc.Div({ pandoc.Para(titled(target, inlines)) }, attr)
  end

  -- `wrapper` is the attributes of a div that lends the block its id.
  function captions.figure(block, wrapper)
    local inlines, with = caption_of(block)
    local own = block.t == 'Para' and block.content[1] or block
    local image = (images_in(block)[1] or {}).image or own
    if #inlines == 0 then return { block } end
    local id = wrapper and wrapper.identifier or own.identifier
    if wrapper then own.identifier = id end
    local target = targets.add('fig', id, wrapper and wrapper.attributes or image.attributes)
    if wrapper and own ~= block then
      inlines, with = caption_of(pandoc.Para({ own }))
    end
    local caption = is_latex and inlines or titled(target, inlines)
    local made = with(caption)
    -- Markdown and plain text show a figure by its picture's description.
    if made.t == 'Figure' and (job.writer == 'plain' or job.writer:find('mark') or job.writer == 'gfm') then
      made.content = document.walk(
        made.content,
        { Image = function(one) return pandoc.Image(caption, one.src, one.title, one.attr) end }
      )
    end
    return floating(target, { made })
  end

  function captions.table(block, wrapper)
    local written, with = caption_of(block)
    local inlines, id = without_label(written, 'tbl')
    local attr = wrapper or block.attr or pandoc.Attr()
    id = id or attr.identifier
    if #inlines == 0 and not id:find('^tbl:') then return { block } end
    local target = targets.add('tbl', id, attr.attributes)
    local caption, before = is_latex and inlines or titled(target, inlines), {}
    -- Older writers make nothing of a table's id.
    local keeps_id = job.at_least('3.2')
    if block.attr then block.identifier = keeps_id and id or '' end
    if target.id and not keeps_id and is_latex then
      caption = document.joined({ pandoc.RawInline('latex', '\\label{' .. fields.latex_label(id) .. '}') }, caption)
    elseif target.id and not keeps_id then
      before = { pandoc.Div({}, pandoc.Attr(id)) }
    end
    return document.joined(before, floating(target, { with(caption) }))
  end

  function captions.listing(code, written, wrapper)
    local inlines, id = without_label(written, 'lst')
    id = id or (wrapper or code).identifier
    local target = targets.add('lst', id, (wrapper or code).attributes)
    code.identifier, code.attributes.caption = '', nil
    return { pandoc.Div({ caption_paragraph(target, inlines), code }, pandoc.Attr(id, { 'listing' })) }
  end

  -- A div of pictures, whose last paragraph is the caption. Each paragraph before it is a row.
  function captions.subfigures(div)
    local target = targets.add('fig', div.identifier, div.attributes)
    local rows, legend, count = {}, {}, 0
    for index = 1, #div.content - 1 do
      local row, images = {}, images_in(div.content[index])
      for _, found in ipairs(images) do
        count = count + 1
        local image, letter = found.image, counters.subfigure(count)
        targets.add_part(found.id, target, letter)
        if #image.caption > 0 and not document.has_class(image, 'nocaption') then
          local before = #legend > 0 and variables.inlines('ccsDelim') or { pandoc.Str('.'), pandoc.Space() }
          legend =
            document.joined(legend, before, { pandoc.Str(letter) }, variables.inlines('ccsLabelSep'), image.caption)
        end
        local share = tonumber((image.attributes.width or ''):match('^([%d.]+)%%$')) or #images > 1 and 100 / #images
        -- The letter needs room too.
        if share then image.attributes.width = ('%d%%'):format(math.floor(math.min(share, share * 0.99 - 6))) end
        image.identifier, image.title = '', image.title:gsub('^fig:', '')
        local lettered = pandoc.Span({ pandoc.Str('(' .. letter .. ')\u{a0}'), image }, pandoc.Attr(found.id))
        row = document.joined(row, #row > 0 and { pandoc.Space() } or {}, { lettered })
      end
      rows[#rows + 1] = #images > 0 and pandoc.Para(row) or div.content[index]
    end
    local inlines = document.from(div.content[#div.content].content, 1)
    if legend[1] and pandoc.utils.stringify(pandoc.Span(inlines)):find('[.!?]$') then table.remove(legend, 1) end
    inlines = document.joined(inlines, legend)
    local attr = pandoc.Attr(div.identifier, { 'subfigures' })
    if is_latex then
      local closing = pandoc.RawInline('latex', '}\\label{' .. fields.latex_label(div.identifier) .. '}')
      rows[#rows + 1] = pandoc.Plain(document.joined({ pandoc.RawInline('latex', '\\caption{') }, inlines, { closing }))
      return floating(target, within('latex', '\\begin{figure}\\centering', rows, '\\end{figure}'))
    end
    if pandoc.Figure and not CAPTION_STYLES[job.writer] then
      return floating(target, { pandoc.Figure(rows, { pandoc.Plain(titled(target, inlines)) }, attr) })
    end
    return { pandoc.Div(document.joined(rows, { caption_paragraph(target, inlines) }), attr) }
  end

  return captions
end
