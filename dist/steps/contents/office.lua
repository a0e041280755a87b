-- Tells what the metadata asks for, and marks where the body starts and which headings are unlisted.
return function(job, config)
  local document, marks = job.require('steps/shared/lua/document.lua'), job.require('steps/shared/lua/office-marks.lua')

  local function mark_unlisted(heading)
    if not document.has_class(heading, 'unlisted') then return nil end
    heading.content = document.joined(heading.content, { marks.inline('unlisted') })
    return heading
  end

  return {
    finish = function(doc)
      local fields = {}
      for _, name in ipairs(config.fields) do
        fields[name] = document.text(doc.meta[name])
      end
      if not (config.wanted or fields.toc or fields.lof or fields.lot) then return nil end
      job.emit('contents', fields)
      local blocks = document.walk(doc.blocks, { Header = mark_unlisted })
      return document.with_blocks(doc, document.joined({ marks.block('body') }, blocks))
    end,
  }
end
