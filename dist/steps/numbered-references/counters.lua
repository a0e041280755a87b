-- Counts sections, and the figures, tables, listings and equations in them.
local job = ...
local document = job.require('steps/shared/lua/document.lua')
local items_of = job.require('steps/shared/lua/metadata-items.lua')

local ROMAN =
  { M = 1000, CM = 900, D = 500, CD = 400, C = 100, XC = 90, L = 50, XL = 40, X = 10, IX = 9, V = 5, IV = 4, I = 1 }

local function roman(count)
  local best
  for digits, value in pairs(ROMAN) do
    if value <= count and (not best or value > ROMAN[best]) then best = digits end
  end
  return best and best .. roman(count - ROMAN[best]) or ''
end

-- `scheme` is the value of a variable such as `figLabels`.
local function spelled(count, scheme)
  local items = scheme and items_of(scheme) or {}
  if #items > 1 then return document.text(items[math.max(1, math.min(count, #items))]) or '' end
  local name = document.text(items[1]) or ''
  local letter = name:match('^alpha (%S+)')
  if letter then return utf8.char(utf8.codepoint(letter) + count - 1) end
  if name:find('roman') then return name == 'roman' and roman(count) or roman(count):lower() end
  return tostring(count)
end

-- A number has its `text`, which is its `chapter` and then its `own` part, and the `count` behind that. It `is_custom`
-- where an editor or LaTeX would not arrive at it by counting.
return function(variables, chapter_depth)
  local counters, sections, counts, scheme_of_top = {}, {}, {}, nil
  local delimiter = variables.text('chapDelim') or '.'

  local function joined(last)
    local parts, is_custom = {}, false
    for depth = 1, math.min(last, #sections) do
      parts[depth], is_custom = sections[depth].own, is_custom or sections[depth].is_custom
    end
    return table.concat(parts, delimiter), is_custom or (#parts > 1 and delimiter ~= '.')
  end

  local function numbered(count, scheme, attributes)
    local given = math.tointeger(tonumber(attributes.number or ''))
    local own = attributes.label or spelled(given or count, scheme)
    return { count = given or count, own = own, is_custom = own ~= tostring(count) }
  end

  function counters.section(depth, attributes, offset)
    for level = #sections + 1, depth do
      sections[level] = { count = level == 1 and offset or 0, own = '0' }
    end
    local scheme = depth == 1 and scheme_of_top or variables.given('secLabels')
    local number = numbered(sections[depth].count + 1, scheme, attributes)
    sections = document.joined({ table.unpack(sections, 1, depth - 1) }, { number })
    if depth <= chapter_depth then counts = {} end
    local text, is_custom = joined(depth)
    return { text = text, chapter = joined(depth - 1), own = number.own, count = number.count, is_custom = is_custom }
  end

  function counters.start_appendix()
    sections, scheme_of_top = { { count = 0, own = '' } }, 'alpha A'
  end

  function counters.next(kind, attributes)
    local number = numbered((counts[kind] or 0) + 1, variables.given(kind .. 'Labels'), attributes or {})
    counts[kind] = number.count
    local chapter, is_custom = joined(chapter_depth)
    number.chapter = chapter ~= '' and chapter .. delimiter or ''
    number.text = number.chapter .. number.own
    number.is_custom = number.is_custom or is_custom or (chapter ~= '' and delimiter ~= '.')
    return number
  end

  function counters.subfigure(count) return spelled(count, variables.given('subfigLabels') or 'alpha a') end

  return counters
end
