-- Chooses a table's type size, page and column widths. Lengths are in ems of the table's own type.
local PADDING = 1.3
-- A longer word is an address or a name from a program, which may break before the type shrinks.
local LONGEST_WORD = 12
-- Prose in a narrower column has one word on each line.
local NARROWEST_PROSE = 8
local SIZES = { 1, 0.9, 0.8, 0.72, 0.66, 0.6, 0.55 }
-- A few rows do not fill a turned page, and so may get smaller before they get one.
local FEW_ROWS, SMALLEST_UPRIGHT, SMALLEST_FEW = 8, 0.72, 0.66

local function sum(columns, width_of)
  local total = 0
  for _, column in ipairs(columns) do
    total = total + width_of(column)
  end
  return total
end

local function whole_word(column) return math.min(column.word, 2 * LONGEST_WORD) + PADDING end
local function least(column) return math.min(column.word, LONGEST_WORD) + PADDING end
local function readable(column) return math.max(least(column), math.min(column.mean, NARROWEST_PROSE) + PADDING) end
local function natural(column) return column.line + PADDING end
local function roomy(column) return math.max(readable(column), whole_word(column)) end
local function typical(column) return math.max(roomy(column), (column.mean + column.line) / 2 + PADDING) end

-- Every column is served one stage before any gets the next.
local function shared_out(columns, room)
  local widths, used = {}, 0
  for _, stage in ipairs({ least, readable, roomy, typical, natural }) do
    local wanted = sum(columns, stage)
    local share = wanted > used and math.min(1, (room - used) / (wanted - used)) or 0
    for index, column in ipairs(columns) do
      widths[index] = (widths[index] or 0) + share * (stage(column) - (widths[index] or 0))
    end
    if wanted >= room then break end
    used = wanted
  end
  return widths
end

local function holds_words(columns, given, room)
  for index, column in ipairs(columns) do
    if given[index] * room < least(column) then return false end
  end
  return true
end

local function fitting(columns, rooms)
  for _, is_turned in ipairs({ false, rooms.turned and true or nil }) do
    local is_last = is_turned or not rooms.turned
    local upright = columns[1].cells <= FEW_ROWS and SMALLEST_FEW or SMALLEST_UPRIGHT
    local smallest = not rooms.shrinks and 1 or is_last and SIZES[#SIZES] or upright
    for _, size in ipairs(SIZES) do
      if size < smallest then break end
      local room = (is_turned and rooms.turned or rooms.upright) / size
      local fits = sum(columns, size > 0.75 and readable or least) <= room
      if fits or (is_last and size == smallest) then
        return { size = size, is_turned = is_turned, is_crowded = sum(columns, least) > room }, room
      end
    end
  end
end

-- `given` has the author's widths, as shares of the room. They stay where no word is too long for them.
return function(columns, given, rooms)
  local layout, room = { size = 1, shares = given }, rooms.upright
  if not (given and holds_words(columns, given, room)) then
    layout, room = fitting(columns, rooms)
    layout.is_natural = not given and layout.size == 1 and not layout.is_turned and sum(columns, natural) <= room
    layout.shares = {}
    for index, width in ipairs(shared_out(columns, room)) do
      layout.shares[index] = width / room
    end
  end
  -- For a column with a word that is wider than it: how many characters surely fit.
  layout.breaks = {}
  for index, column in ipairs(columns) do
    local inside = layout.shares[index] * room - PADDING
    if column.word > inside + 0.01 then layout.breaks[index] = math.max(2, math.floor(inside / 0.62)) end
  end
  return layout
end
