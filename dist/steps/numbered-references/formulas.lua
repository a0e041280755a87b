-- Numbers `$$ … $$ {#eq:id}`, and LaTeX's own environments in the same count.
local job = ...
local document = job.require('steps/shared/lua/document.lua')
local equations = job.require('steps/shared/lua/equations.lua')
local fields = job.require('steps/numbered-references/fields.lua')

local function cell(share)
  return ('<w:tc><w:tcPr><w:tcW w:w="%d" w:type="pct"/><w:vAlign w:val="center"/></w:tcPr>'):format(share)
end
local WORD_ROW = {
  '<w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>'
    .. '<w:gridCol w:w="1080"/><w:gridCol w:w="6840"/><w:gridCol w:w="1080"/></w:tblGrid><w:tr>'
    .. (cell(600) .. '<w:p/></w:tc>' .. cell(3800)),
  '</w:tc>' .. cell(600),
  '</w:tc></w:tr></w:tbl>',
}

local function is_display(inline) return inline and inline.t == 'Math' and inline.mathtype == 'DisplayMath' end
local function is_gap(inline) return inline and (inline.t == 'Space' or inline.t == 'SoftBreak') end

local function on_side(side, inlines)
  return pandoc.Div({ pandoc.Para(inlines) }, pandoc.Attr('', {}, { { 'align', side } }))
end

return function(variables, targets, is_latex)
  local has_fields = job.writer == 'odt' or (job.writer == 'docx' and job.at_least('2.12'))

  function equations.next_number(label)
    local target = targets.add('eq', label or '', {})
    target.is_latex_label, target.id = is_latex, is_latex and label or nil
    return target.text
  end

  local function environment(element)
    local is_tex = element.t == 'Math' or element.format == 'tex' or element.format == 'latex'
    if not is_tex or not equations.is_environment(element.text) then return nil end
    local tex = equations.formula(element.text, element.t ~= 'Math' or element.text:find('\\label'))
    return not is_latex and pandoc.Math('DisplayMath', tex) or nil
  end

  -- An inline, or the blocks that stand between the halves of its paragraph. A field cannot be part of a formula.
  local function numbered(formula, id, attributes)
    local tag = formula.text:match('\\tag%*?%s*(%b{})')
    local tex = equations.formula((formula.text:gsub('\\tag%*?%s*%b{}', '')), false)
    local target = tag and targets.add_tagged(id, tag:sub(2, -2)) or targets.add('eq', id, attributes)
    if is_latex then
      target.is_latex_label = target.id ~= nil
      local label = target.id and '\\label{' .. fields.latex_label(id) .. '}' or ''
      local forced = targets.is_as_latex_counts(target) and '' or '\\tag{' .. target.text .. '}'
      local step = forced ~= '' and not tag and '\\stepcounter{equation}' or ''
      return pandoc.RawInline('latex', ('%s\\begin{equation}%s%s{%s}\\end{equation}'):format(step, label, forced, tex))
    end
    if not has_fields then
      return pandoc.Span(
        { pandoc.Math('DisplayMath', ('%s \\qquad \\text{(%s)}'):format(tex, target.text)) },
        pandoc.Attr(id)
      )
    end
    local number =
      { pandoc.Span(document.joined({ pandoc.Str('(') }, fields.number(target), { pandoc.Str(')') }), pandoc.Attr(id)) }
    if job.writer == 'odt' then
      local shown = { pandoc.Math('InlineMath', '\\displaystyle ' .. tex), pandoc.Str('\u{2003}\u{2003}') }
      return nil, { on_side('center', document.joined(shown, number)) }
    end
    local function raw(index) return pandoc.RawBlock('openxml', WORD_ROW[index]) end
    return nil, { raw(1), pandoc.Para({ pandoc.Math('DisplayMath', tex) }), raw(2), on_side('right', number), raw(3) }
  end

  -- The formula at `index` if it is to be numbered, its id and attributes, and what is left of the last inline it takes.
  local function labelled(inlines, index)
    local inline = inlines[index]
    if
      inline.t == 'Span'
      and inline.identifier:find('^eq:')
      and #inline.content == 1
      and is_display(inline.content[1])
    then
      return inline.content[1], inline.identifier, inline.attributes, index
    end
    if not is_display(inline) then return nil end
    local last = index + (is_gap(inlines[index + 1]) and 2 or 1)
    local id, rest = (inlines[last] and inlines[last].t == 'Str' and inlines[last].text or ''):match(
      '^{#(eq:[^{}]+)}(.*)'
    )
    if id then return inline, id, {}, last, rest ~= '' and pandoc.Str(rest) or nil end
    if variables.switch('autoEqnLabels') and not equations.is_environment(inline.text) then
      return inline, '', {}, index
    end
  end

  local function paragraph(block)
    local inlines, blocks, run, index, is_changed = block.content, {}, {}, 1, false
    local function end_run()
      while is_gap(run[1]) do
        table.remove(run, 1)
      end
      if run[1] then blocks[#blocks + 1] = pandoc[block.t](run) end
      run = {}
    end
    while inlines[index] do
      local inline = inlines[index]
      local formula, id, attributes, last, rest = labelled(inlines, index)
      local made, apart = (inline.t == 'Math' or inline.t == 'RawInline') and not formula and environment(inline), nil
      if formula then
        made, apart = numbered(formula, id, attributes)
      end
      if apart then
        end_run()
        blocks = document.joined(blocks, apart)
      else
        run[#run + 1] = made or inline
      end
      run[#run + 1] = rest
      index, is_changed = (last or index) + 1, is_changed or made or apart
    end
    if not is_changed then return nil end
    end_run()
    return blocks
  end

  local function raw_block(block)
    local formula = environment(block)
    return formula and pandoc.Para({ formula })
  end

  return { Para = paragraph, Plain = paragraph, RawBlock = raw_block }
end
