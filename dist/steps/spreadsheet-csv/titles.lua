-- Puts the rows that stood above the table's header before the table.
return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  return {
    start = function(doc)
      local lines = {}
      for index, title in ipairs(config.titles) do
        lines[index] = pandoc.Para(index == 1 and { pandoc.Strong(document.words(title)) } or document.words(title))
      end
      return document.with_blocks(doc, document.joined(lines, doc.blocks))
    end,
  }
end
