local job = ...
local document = job.require('steps/shared/lua/document.lua')

local DIVISIONS = { 'part', 'chapter', 'section', 'subsection', 'subsubsection', 'paragraph', 'subparagraph' }
local BOOKS =
  ' memoir book report scrreprt scrreport scrbook extreport extbook tufte-book ctexrep ctexbook elegantbook '

-- The LaTeX division that pandoc writes for each heading level. `config` is what `latexLevelsOf` gives.
return function(meta, config)
  local class = config.class or document.text(meta.documentclass) or 'article'
  local top = config.division or BOOKS:find(' ' .. class .. ' ', 1, true) and 'chapter' or 'section'
  return document.from(DIVISIONS, ({ part = 1, chapter = 2, section = 3 })[top])
end
