-- Pandoc writes every `@name` as a Typst citation, which is an error unless Typst has a bibliography with it.
return function(job, config)
  local cited, has_bibliography = {}, false
  return {
    start = function(doc) has_bibliography = doc.meta.bibliography ~= nil end,
    Cite = function(cite)
      if config.citeproc then return cite.content end
      -- Typst sets citations itself, and takes `@fig:name` as a reference.
      if has_bibliography or cite.citations[1].id:match('^%a+:') then return nil end
      for _, citation in ipairs(cite.citations) do
        cited[citation.id] = (cited[citation.id] or 0) + 1
        job.emit('no-citation', { key = citation.id, nth = cited[citation.id] })
      end
      return cite.content
    end,
    finish = function(doc)
      if not config.citeproc then return nil end
      doc.meta.bibliography = nil
      return doc
    end,
  }
end
