-- Some releases write `**package**.json` as `#strong[package].json`, which to Typst is a field of the bold text.
return function()
  local function escaped(word)
    local mark, rest = word.text:match('^([.(;])(.+)$')
    if mark then return { pandoc.RawInline('typst', '\\' .. mark), pandoc.Str(rest) } end
  end

  return { finish = function(doc) return pandoc.Pandoc(doc.blocks:walk({ Str = escaped }), doc.meta) end }
end
