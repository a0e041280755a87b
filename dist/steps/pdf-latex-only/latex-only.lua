local PAGE_BREAKS = { newpage = true, pagebreak = true, clearpage = true, cleardoublepage = true }
-- Pandoc has applied these to the document by now.
local DEFINITIONS = { newcommand = true, renewcommand = true, providecommand = true, DeclareMathOperator = true }

local MATHEMATICS =
  { equation = true, align = true, gather = true, multline = true, eqnarray = true, displaymath = true }

-- Pandoc's Markdown leaves `\begin{equation}` as raw TeX, though its LaTeX reader knows it for a formula.
local function formula_in(tex)
  if not MATHEMATICS[tex:match('^%s*\\begin{(%a+)')] then return nil end
  local is_read, doc = pcall(pandoc.read, (tex:gsub('\\label%b{}', '')), 'latex')
  local inlines = is_read and pandoc.utils.blocks_to_inlines(doc.blocks) or {}
  return #inlines == 1 and inlines[1].t == 'Math' and inlines[1] or nil
end

return function(job, config)
  local seen = {}

  local function handle(make)
    return function(raw)
      if raw.format ~= 'tex' and raw.format ~= 'latex' then return nil end
      -- Unlike a page break, this is allowed inside a list or a div. With one column it is the same.
      if PAGE_BREAKS[raw.text:match('^%s*\\(%a+)[%s{}]*$')] then return make('typst', '#colbreak(weak: true);') end
      local formula = formula_in(raw.text)
      if formula then return raw.t == 'RawBlock' and pandoc.Para({ formula }) or formula end
      local start = raw.text:match('%S[^\n]*') or ''
      for line in raw.text:gmatch('%S[^\n]*') do
        start = line
        if not DEFINITIONS[line:match('^\\(%a+)')] then break end
        start = nil
      end
      if not start then return nil end
      seen[start] = (seen[start] or 0) + 1
      job.emit('raw-tex', { text = start, nth = seen[start] })
    end
  end

  return {
    RawInline = handle(pandoc.RawInline),
    RawBlock = handle(pandoc.RawBlock),
    finish = function(doc)
      local meta = doc.meta
      for _, name in ipairs(config.variables) do
        if meta[name] ~= nil then job.emit('latex-variable', { name = name }) end
      end
    end,
  }
end
