-- Pandoc puts a table into a figure, which stays on one page unless the template knows better.
local BREAKABLE = '#show figure.where(kind: table): set block(breakable: true)\n'

return function()
  local has_table = false
  return {
    Table = function() has_table = true end,
    finish = function(doc)
      if not has_table then return nil end
      doc.blocks:insert(1, pandoc.RawBlock('typst', BREAKABLE))
      return doc
    end,
  }
end
