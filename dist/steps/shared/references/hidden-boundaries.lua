-- Takes the boundaries out before users' filters run, and puts them back after them. What lies between is a file, with
-- a line for each block: its source, and a key to know it again by.
return function(job, config)
  local chapters = job.require('steps/shared/references/chapters.lua')
  local file = job.scratch .. '/boundaries'

  -- Filters change words more often than ids and addresses.
  local function key_of(block)
    if block.t == 'Header' and block.identifier ~= '' then return '#' .. block.identifier end
    local urls = {}
    pandoc.walk_block(block, {
      Image = function(image) urls[#urls + 1] = image.src end,
      Link = function(link) urls[#urls + 1] = link.target end,
    })
    return (#urls > 0 and table.concat(urls, ' ') or block.text or pandoc.utils.stringify(block))
      :sub(1, 200)
      :gsub('\n', ' ')
  end

  -- `visit(block, result)` adds what takes the place of each block, where divs count only by what they hold.
  local function mapped(blocks, visit)
    local result = {}
    for _, block in ipairs(blocks) do
      if block.t == 'Div' and #block.content > 0 then
        local inner = mapped(block.content, visit)
        while inner[1] and chapters.boundary(inner[1]) do
          result[#result + 1] = table.remove(inner, 1)
        end
        result[#result + 1] = pandoc.Div(inner, block.attr)
      else
        visit(block, result)
      end
    end
    return result
  end

  local function hide(doc)
    local source, lines = 1, {}
    local blocks = mapped(doc.blocks, function(block, result)
      if chapters.boundary(block) then
        source = chapters.boundary(block)
      else
        result[#result + 1], lines[#lines + 1] = block, ('%d %s\n'):format(source, (key_of(block)))
      end
    end)
    local out = assert(io.open(file, 'wb'))
    out:write(source, '\n', table.concat(lines))
    out:close()
    return pandoc.Pandoc(blocks, doc.meta)
  end

  local function places_by_key(keys)
    local places = {}
    for index, key in ipairs(keys) do
      places[key] = places[key] or {}
      table.insert(places[key], index)
    end
    return places
  end

  -- For each block, the index that it had. Blocks that are not known again are counted from the known ones around them.
  local function earlier_indexes(old, new)
    local old_places, known = places_by_key(old), {}
    for key, places in pairs(places_by_key(new)) do
      for nth, index in ipairs(#places == #(old_places[key] or {}) and places or {}) do
        known[index] = old_places[key][nth]
      end
    end
    local indexes, gap_start = { [0] = 0 }, 1
    known[#new + 1] = #old + 1
    for index = 1, #new + 1 do
      if known[index] then
        for unknown = gap_start, index - 1 do
          indexes[unknown] = math.max(indexes[gap_start - 1], known[index] - (index - unknown))
        end
        indexes[index], gap_start = known[index], index + 1
      end
    end
    return indexes
  end

  local function restore(doc)
    local input = assert(io.open(file, 'rb'))
    local count, sources, old, new = tonumber(input:read('l')), {}, {}, {}
    for line in input:lines() do
      sources[#old + 1], old[#old + 1] = line:match('^(%d+) (.*)$')
    end
    input:close()
    mapped(doc.blocks, function(block) new[#new + 1] = key_of(block) end)
    local indexes, index, add_up_to = earlier_indexes(old, new), 0, chapters.boundary_adder()
    local blocks = mapped(doc.blocks, function(block, result)
      index = index + 1
      table.insert(add_up_to(tonumber(sources[indexes[index]] or 1), result), block)
    end)
    return pandoc.Pandoc(add_up_to(count, blocks), doc.meta)
  end

  return config.hides and { finish = hide } or { start = restore }
end
