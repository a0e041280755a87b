-- Takes the place of pandoc's own styles, unless the document or a filter brings some.
return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local items_of = job.require('steps/shared/lua/metadata-items.lua')

  local function is_styled(meta)
    for _, item in ipairs((items_of(meta['header-includes']))) do
      local text = document.typed(item):lower()
      if text:find('<style') or text:find('stylesheet') then return true end
    end
    return meta.css ~= nil or meta['document-css'] ~= nil
  end

  return {
    finish = function(doc)
      local meta, fields = doc.meta, {}
      for _, name in ipairs(config.names) do
        fields[name] = document.text(meta[name])
      end
      local is_own = not config.isSite and is_styled(meta)
      job.emit('html-look', { fields = fields, isOwn = is_own })
      if is_own then return nil end
      meta['document-css'] = false
      return pandoc.Pandoc(doc.blocks, meta)
    end,
  }
end
