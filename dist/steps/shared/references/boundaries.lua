-- Turns the paragraphs between combined sources into raw blocks, one for each source but the first.
return function(job, config)
  local add_up_to = job.require('steps/shared/references/chapters.lua').boundary_adder()
  local found = 0

  local function number_in(block)
    local content = (block.t == 'Para' or block.t == 'Plain' or block.t == 'Div') and block.content
    if not content or #content > 2 then return nil end
    return tonumber(pandoc.utils.stringify(block):match('^' .. config.word .. '(%d+)$') or '')
  end

  local function marked(blocks, result)
    for _, block in ipairs(blocks) do
      local number = number_in(block)
      if number then
        found = found + 1
        add_up_to(number, result)
      else
        if block.t == 'Div' then block.content = marked(block.content, {}) end
        result[#result + 1] = block
      end
    end
    return result
  end

  return {
    start = function(doc)
      local blocks = add_up_to(config.count, marked(doc.blocks, add_up_to(config.first, {})))
      job.emit('boundaries', { isSwallowed = found < config.marks })
      return pandoc.Pandoc(blocks, doc.meta)
    end,
  }
end
