-- Puts the settings' includes and stylesheets behind those that the document and its filters have set.
return function(job, config)
  local items_of = job.require('steps/shared/lua/metadata-items.lua')

  local function text_of(include) return (include.text or job.read(job.scratch .. include.scratch)):gsub('\n$', '') end

  local function without_repeats(items, includes)
    local texts = { config.template }
    for _, include in ipairs(includes) do
      texts[#texts + 1] = text_of(include)
    end
    local reduced = job.require('steps/merge-includes/definitions.lua')(table.concat(texts, '\n'))
    local function change(raw)
      raw.text = reduced(raw.text)
      return raw
    end
    for index, item in ipairs(items) do
      local first = type(item) == 'table' and item[1]
      local filter, parts = { RawBlock = change, RawInline = change }, first and { table.unpack(item) }
      if first and (first.t == 'RawBlock' or first.t == 'Para' or first.t == 'Plain') then
        items[index] = pandoc.MetaBlocks(pandoc.walk_block(pandoc.Div(parts), filter).content)
      elseif first and first.t == 'RawInline' then
        items[index] = pandoc.MetaInlines(pandoc.walk_inline(pandoc.Span(parts), filter).content)
      end
    end
  end

  return {
    finish = function(doc)
      local meta = doc.meta
      for _, appended in ipairs(config.appended) do
        local items = items_of(meta[appended.field])
        if config.format == 'latex' and appended.field == 'header-includes' then
          without_repeats(items, appended.includes)
        end
        for _, include in ipairs(appended.includes) do
          local text = text_of(include)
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
