-- Reads pieces of YAML again, each in its own Markdown. Later ones win, but not over the `settled` fields.
return function(_, config)
  return {
    start = function(doc)
      local meta, settled = doc.meta, {}
      for _, key in ipairs(config.settled) do
        settled[key] = true
      end
      for _, layer in ipairs(config.layers) do
        local is_read, read = pcall(pandoc.read, '---\n#\n' .. layer.yaml .. '\n---\n', layer.from)
        for key, value in pairs(is_read and read.meta or {}) do
          if not settled[key] then meta[key] = value end
        end
      end
      return pandoc.Pandoc(doc.blocks, meta)
    end,
  }
end
