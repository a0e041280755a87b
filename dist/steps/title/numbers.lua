-- Below a heading that became the title, the sections count 1, 2, 3, and not 0.1, 0.2, 0.3.
local job = ...
local document = job.require('steps/shared/lua/document.lua')

local function counted(blocks)
  local counts = {}
  return document.walk(blocks, {
    Header = function(heading)
      if document.has_class(heading, 'unnumbered') then return nil end
      local depth = heading.level - 1
      for place = 1, 9 do
        counts[place] = place <= depth and (counts[place] or 0) or nil
      end
      counts[depth] = counts[depth] + 1
      heading.attributes.number = heading.attributes.number or table.concat(counts, '.')
      return heading
    end,
  })
end

local function latex(meta, config)
  local second = job.require('steps/shared/lua/latex-levels.lua')(meta, config)[2]
  return ('\\renewcommand*{\\the%s}{\\arabic{%s}}'):format(second, second)
end

local function typst(meta, config)
  local pattern = (config.numbering or document.text(meta['section-numbering']) or '1.1'):gsub('[\\"]', '\\%0')
  return ('#set heading(numbering: (_, ..counts) => numbering("%s", ..counts))\n'):format(pattern)
end

return function(blocks, meta, config)
  local rule = ({ latex = latex, typst = typst })[job.writer]
  local in_typst = job.writer == 'typst' and (config.numbering or document.text(meta['section-numbering']))
  local in_latex = job.writer == 'latex' and document.text(meta.numbersections)
  if not (config.numbered or in_typst or in_latex) then return blocks end
  if rule then return document.joined({ pandoc.RawBlock(job.writer, rule(meta, config)) }, blocks) end
  -- Later releases count from the highest level in use by themselves.
  if config.hasOffset or job.at_least('3.2') then return blocks end
  return counted(blocks)
end
