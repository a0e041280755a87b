-- Tells what some metadata fields hold, and puts `config.fields[key][value]` in a value's place: false removes it.
return function(job, config)
  return {
    start = function(doc)
      local meta, changed, keys = doc.meta, false, {}
      for key in pairs(config.fields) do
        keys[#keys + 1] = key
      end
      table.sort(keys)
      for _, key in ipairs(keys) do
        local replacements = config.fields[key]
        local items, is_list = job.require('steps/shared/lua/metadata-items.lua')(meta[key])
        local kept, differs = {}, false
        for _, item in ipairs(items) do
          local value = type(item) == 'string' and item or pandoc.utils.stringify(item)
          local replacement = replacements[value]
          job.emit('field', { key = key, value = value })
          differs = differs or replacement ~= nil
          if replacement ~= false then kept[#kept + 1] = replacement and pandoc.MetaString(replacement) or item end
        end
        if differs then
          meta[key], changed = is_list and pandoc.MetaList(kept) or kept[1], true
        end
      end
      if changed then return pandoc.Pandoc(doc.blocks, meta) end
    end,
  }
end
