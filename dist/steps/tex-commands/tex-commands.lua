-- Makes page breaks and formulas of raw TeX, which these formats would leave out.
local PAGE_BREAKS = { newpage = true, pagebreak = true, clearpage = true, cleardoublepage = true }

-- These hold words, or are words.
local TEXT_COMMANDS = ' textbf textit textsl textsc texttt textsf textrm emph underline textsuperscript textsubscript '
  .. 'textcolor mbox enquote url href footnote LaTeX TeX ldots dots '

return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local equations = job.require('steps/shared/lua/equations.lua')

  local function tex_of(element)
    local is_raw = element.t == 'RawBlock' or element.t == 'RawInline'
    return is_raw and (element.format == 'tex' or element.format == 'latex') and element.text or ''
  end

  local function is_page_break(element) return PAGE_BREAKS[tex_of(element):match('^%s*\\(%a+)[%s{}]*$')] end

  local function page_break(is_inline)
    local raw = is_inline and pandoc.RawInline or pandoc.RawBlock
    -- Unlike a page break, this is allowed inside a list or a div. With one column it is the same.
    if job.writer == 'typst' then return raw('typst', '#colbreak(weak: true);') end
    if job.writer == 'docx' then
      return raw('openxml', (is_inline and '%s' or '<w:p>%s</w:p>'):format('<w:r><w:br w:type="page"/></w:r>'))
    end
    if job.writer == 'pptx' then return not is_inline and pandoc.HorizontalRule() or nil end
    if job.writer ~= 'odt' then
      local tag = is_inline and 'span style="display: block; ' or 'div style="'
      return raw('html', ('<%spage-break-after: always"></%s>'):format(tag, tag:match('%a+')))
    end
    job.emit('page-break', {})
    local mark = job.require('steps/shared/lua/office-marks.lua').inline('page-break')
    return is_inline and mark or pandoc.Para({ mark })
  end

  local function as_formula(raw)
    if not equations.is_environment(tex_of(raw)) then return nil end
    return pandoc.Math('DisplayMath', equations.formula(raw.text, true))
  end

  local function with_number(formula)
    local tex = formula.text
    if not (equations.is_environment(tex) or tex:find('\\tag%f[%A]') or tex:find('\\label%s*{')) then return nil end
    return pandoc.Math(formula.mathtype, equations.formula(tex, config.countsAll or tex:find('\\label')))
  end

  local function as_number(tex)
    local command, label = tex:match('^%s*\\(%a+){(.-)}%s*$')
    local number = (command == 'ref' or command == 'eqref') and equations.numbers[label]
    return number and pandoc.Str(command == 'eqref' and '(' .. number .. ')' or number) or nil
  end

  -- `{=latex}` says that other formats are not to get it.
  local function as_text(raw)
    local command = raw.format == 'tex' and raw.text:match('^\\(%a+)')
    if not command or not TEXT_COMMANDS:find(' ' .. command .. ' ', 1, true) then return nil end
    local is_read, doc = pcall(pandoc.read, raw.text, 'latex')
    if not is_read then return nil end
    return document.joined(pandoc.utils.blocks_to_inlines(doc.blocks), raw.text:find(' $') and { pandoc.Space() } or {})
  end

  -- One walk sees inlines before blocks, and the numbers must follow the text.
  local function numbered(blocks)
    local inline = function(raw)
      return equations.is_environment(tex_of(raw)) and pandoc.Para({ pandoc.RawInline('tex', raw.text) }) or nil
    end
    return document.walk(document.walk(blocks, { RawBlock = inline }), { RawInline = as_formula, Math = with_number })
  end

  return {
    start = config.makesFormulas and function(doc) return document.with_blocks(doc, numbered(doc.blocks)) end or nil,
    Math = config.makesFormulas and function(formula) return as_number(formula.text) end or nil,
    RawInline = function(raw) return is_page_break(raw) and page_break(true) or as_number(tex_of(raw)) or as_text(raw) end,
    RawBlock = function(raw) return is_page_break(raw) and page_break(false) or nil end,
  }
end
