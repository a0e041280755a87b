-- Puts a language's own name before the author's, and takes a name that no highlighter knows out of the classes.
return function(job, config)
  return {
    CodeBlock = function(block)
      local name = block.classes[1]
      local language = config.languages[name]
      if language then
        table.insert(block.classes, 1, language)
      elseif language == false and #block.classes == 1 then
        local attributes = (job.writer:find('^html') or job.writer:find('^epub')) and { { 'class', name } } or {}
        for key, value in pairs(block.attributes) do
          attributes[#attributes + 1] = { key, value }
        end
        block.attr = pandoc.Attr(block.identifier, {}, attributes)
      else
        return nil
      end
      return block
    end,
  }
end
