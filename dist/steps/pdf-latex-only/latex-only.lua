-- Pandoc has applied these to the document by now.
local DEFINITIONS = { newcommand = true, renewcommand = true, providecommand = true, DeclareMathOperator = true }

return function(job, config)
  local seen = {}

  local function note(raw)
    if raw.format ~= 'tex' and raw.format ~= 'latex' then return end
    for line in raw.text:gmatch('%S[^\n]*') do
      if not DEFINITIONS[line:match('^\\(%a+)')] then
        seen[line] = (seen[line] or 0) + 1
        return job.emit('raw-tex', { text = line, nth = seen[line] })
      end
    end
  end

  return {
    RawInline = note,
    RawBlock = note,
    finish = function(doc)
      local meta = doc.meta
      for _, name in ipairs(config.variables) do
        if meta[name] ~= nil then job.emit('latex-variable', { name = name }) end
      end
    end,
  }
end
