return function(_, config)
  return {
    finish = function(doc)
      if doc.meta.identifier then return nil end
      local function text(field) return doc.meta[field] and pandoc.utils.stringify(doc.meta[field]) or '' end
      local hash = pandoc.utils.sha1(config.seed .. text('title') .. text('lang'))
      local uuid = ('%s-%s-5%s-8%s-%s'):format(
        hash:sub(1, 8),
        hash:sub(9, 12),
        hash:sub(14, 16),
        hash:sub(18, 20),
        hash:sub(21, 32)
      )
      doc.meta.identifier = pandoc.MetaString('urn:uuid:' .. uuid)
      return doc
    end,
  }
end
