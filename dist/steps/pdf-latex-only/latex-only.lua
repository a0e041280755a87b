-- Pandoc has applied these to the document by now.
local DEFINITIONS = { newcommand = true, renewcommand = true, providecommand = true, DeclareMathOperator = true }

return function(job, config)
  local raw_tex = job.require('steps/shared/lua/raw-tex.lua')
  local seen = {}

  local function handle(make)
    return function(raw)
      if not raw_tex.is_tex(raw) then return nil end
      -- Unlike a page break, this is allowed inside a list or a div. With one column it is the same.
      if raw_tex.is_page_break(raw) then return make('typst', '#colbreak(weak: true);') end
      local formula = raw_tex.as_formula(raw)
      if formula then return formula end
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
