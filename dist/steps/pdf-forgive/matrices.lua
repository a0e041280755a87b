-- For a matrix between one bar or two, pandoc writes the same delimiter, and one that Typst refuses.
local BARS = { v = '"|"', V = '"‖"' }

return function()
  return {
    Math = function(formula)
      if not formula.text:find('[vV]matrix}') then return nil end
      local kinds = formula.text:gmatch('\\begin{([vV])matrix}')
      local written = pandoc.write(pandoc.Pandoc({ pandoc.Plain({ formula }) }), 'typst', { wrap_text = 'none' })
      local mended, count = written:gsub('delim: "||?"', function() return 'delim: ' .. BARS[kinds() or 'v'] end)
      return count > 0 and pandoc.RawInline('typst', (mended:gsub('%s+$', ''))) or nil
    end,
  }
end
