-- The first Typst writers make a block of an image in a line, let a large one overflow, and write lengths without
-- units. Pandoc still has to fetch the image, so it stays, inside Typst that overrules what is written around it.
local POINTS_PER_PIXEL = 0.75
local UNITS = { ['%'] = true, cm = true, mm = true, ['in'] = true, pt = true, em = true }

local function length(value)
  local number, unit = (value or ''):match('^(%d*%.?%d+) *(.*)$')
  if unit == '' or unit == 'px' then return number * POINTS_PER_PIXEL .. 'pt' end
  return UNITS[unit] and number .. unit or 'auto'
end

return function()
  local function sized(image)
    local size = ('width: %s, height: %s'):format(length(image.attributes.width), length(image.attributes.height))
    image.attributes.width, image.attributes.height = nil, nil
    local opening = '#box[#let box(..given) = given.pos().first();#set image(' .. size .. ');'
    return { pandoc.RawInline('typst', opening), image, pandoc.RawInline('typst', '];') }
  end

  local function finish(doc)
    local walked = doc:walk({ Image = sized })
    -- The look sizes these by itself.
    for _, name in ipairs({ 'titlepage-logo', 'titlepage-background', 'page-background' }) do
      walked.meta[name] = doc.meta[name]
    end
    return walked
  end

  return { finish = finish }
end
