-- Puts each source that is read apart in the place of the word that stands for it.
return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local taken = {}

  local function fitted(heading)
    local id, count = heading.identifier, 0
    while id ~= '' and taken[heading.identifier] do
      count = count + 1
      heading.identifier = id .. '-' .. count
    end
    taken[heading.identifier] = true
    if heading.level + config.shift < 1 then return pandoc.Para(heading.content) end
    heading.level = heading.level + config.shift
    return heading
  end

  local function Para(paragraph)
    local part = #paragraph.content == 1 and config.parts[pandoc.utils.stringify(paragraph)]
    if part then return document.walk(pandoc.read(part.text, part.from).blocks, { Header = fitted }) end
  end

  return {
    start = function(doc)
      document.walk(doc.blocks, { Header = function(heading) taken[heading.identifier] = true end })
      return document.with_blocks(doc, document.walk(doc.blocks, { Para = Para }))
    end,
  }
end
