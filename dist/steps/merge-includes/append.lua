-- Puts the settings' includes and stylesheets behind those that the document and its filters have set.
return function(job, config)
  local items_of = job.require('steps/shared/lua/metadata-items.lua')

  return {
    finish = function(doc)
      local meta = doc.meta
      for _, appended in ipairs(config.appended) do
        local items = items_of(meta[appended.field])
        for _, include in ipairs(appended.includes) do
          local text = (include.text or job.read(job.scratch .. include.scratch)):gsub('\n$', '')
          items[#items + 1] = pandoc.MetaBlocks({ pandoc.RawBlock(config.format, text) })
        end
        meta[appended.field] = pandoc.MetaList(items)
      end
      if #config.css > 0 then
        local items, linked = items_of(meta.css or config.isEpub and meta.stylesheet), {}
        for _, item in ipairs(items) do
          linked[type(item) == 'string' and item or pandoc.utils.stringify(item)] = true
        end
        for _, url in ipairs(config.css) do
          if not linked[url] then items[#items + 1] = pandoc.MetaString(url) end
          linked[url] = true
        end
        meta.css = pandoc.MetaList(items)
      end
      return pandoc.Pandoc(doc.blocks, meta)
    end,
  }
end
