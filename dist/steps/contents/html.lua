return function(job)
  local document = job.require('steps/shared/lua/document.lua')
  return {
    finish = function(doc)
      local meta = doc.meta
      if document.text(meta.toc) ~= 'true' or meta['table-of-contents'] then return nil end
      job.emit('html-contents', { depth = document.text(meta['toc-depth']) })
    end,
  }
end
