-- Tells of the first heading that becomes a chapter, and of the class.
return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local first
  return {
    Header = function(heading)
      if heading.level == config.level then first = first or pandoc.utils.stringify(heading) end
    end,
    finish = function(doc)
      if first then
        job.emit('chapter', { text = first, class = config.class or document.text(doc.meta.documentclass) })
      end
    end,
  }
end
