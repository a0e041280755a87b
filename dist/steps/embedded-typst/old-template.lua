-- Without `mainfont`, the template of older releases gives an empty list of fonts, which today's Typst refuses.
return function()
  return {
    finish = function(doc)
      doc.meta.mainfont = doc.meta.mainfont or 'Libertinus Serif'
      return doc
    end,
  }
end
