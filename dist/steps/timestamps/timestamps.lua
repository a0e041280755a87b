return function(job)
  return {
    finish = function(doc)
      local date = doc.meta.date
      if date then job.emit('date', { date = pandoc.utils.stringify(date) }) end
    end,
  }
end
