-- Turns the paragraphs between combined sources into raw blocks that users' filters pass over.
return function(job, config)
  local found = 0

  local function number_in(block)
    local content = (block.t == 'Para' or block.t == 'Plain' or block.t == 'Div') and block.content
    if not content or #content > 2 then return nil end
    return pandoc.utils.stringify(block):match('^' .. config.word .. '(%d+)$')
  end

  local function marked(blocks)
    for index, block in ipairs(blocks) do
      local number = number_in(block)
      if number then
        found = found + 1
        blocks[index] = pandoc.RawBlock('panpress-boundary', number)
      elseif block.t == 'Div' then
        block.content = marked(block.content)
      end
    end
    return blocks
  end

  return {
    start = function(doc)
      doc.blocks = marked(doc.blocks)
      job.emit('boundaries', { found = found })
      return doc
    end,
  }
end
