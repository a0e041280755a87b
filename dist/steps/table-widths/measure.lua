-- Estimates how wide the content of a table's columns is, in ems of an ordinary serif font.
local job = ...
local CODE, PICTURE, SMALLEST_PICTURE = 0.53, 12, 4
local PIXELS = { [''] = 1, px = 1, pt = 4 / 3, mm = 3.78, cm = 37.8, ['in'] = 96, em = 15 }

local WIDTHS = {}
for characters, width in pairs({
  ["iljtfrI.,;:'|!()[]/\\-"] = 0.33,
  ['mwMW@%'] = 0.88,
  ['ABCDEFGHKNOQRUVXYZ&+=<>'] = 0.72,
  ['JLPST'] = 0.6,
  ['acesz'] = 0.45,
}) do
  for character in characters:gmatch('.') do
    WIDTHS[character:byte()] = width
  end
end

-- Takes in inlines, and keeps the widest line and the widest piece that cannot be broken.
local function new_ruler()
  local ruler, line, word = { line = 0, word = 0 }, 0, 0
  local function add(width, may_break)
    line, word = line + width, word + width
    ruler.line, ruler.word = math.max(ruler.line, line), math.max(ruler.word, word)
    if may_break then word = 0 end
  end
  local function add_text(text, scale, fixed)
    for _, code in utf8.codes(text) do
      -- Chinese and Japanese break anywhere.
      local is_square = code >= 0x2E80 or (code >= 0x2190 and code <= 0x2BFF)
      local width = is_square and 1.15 or fixed or WIDTHS[code] or (code > 0x17F and 0.6 or 0.51)
      add(width * scale, code == 32 or code >= 0x2E80 or (code == 45 and word > 3))
    end
  end
  local function add_picture(image)
    local number, unit = (image.attributes.width or ''):match('^([%d.]+)(%a*)$')
    local width = tonumber(number) and PIXELS[unit] and number * PIXELS[unit] / 14.6
    add(math.min(width or PICTURE, SMALLEST_PICTURE), true)
    line = line + math.max(0, (width or PICTURE) - SMALLEST_PICTURE)
    add(0, true)
  end
  function ruler.add(elements, scale)
    for _, element in ipairs(elements) do
      local tag = element.t
      if tag == 'Str' then
        add_text(element.text, scale)
      elseif tag == 'Space' or tag == 'SoftBreak' then
        line, word = line + 0.27, 0
      elseif tag == 'Code' then
        add_text(element.text, 1, CODE)
      elseif tag == 'Math' then
        add_text(element.text:gsub('\\%a+', 'x'):gsub('[{}^_ ]', ''), 1.3)
      elseif tag == 'Image' then
        add_picture(element)
      elseif tag == 'LineBreak' then
        line, word = 0, 0
      elseif tag == 'CodeBlock' then
        for text in element.text:gmatch('[^\n]+') do
          line, word = 1.7, 1.7
          add_text(text, 1, CODE)
        end
      elseif tag == 'BulletList' or tag == 'OrderedList' then
        for _, item in ipairs(element.content) do
          local inner = new_ruler()
          inner.add(item, scale)
          ruler.line, ruler.word = math.max(ruler.line, inner.line + 3), math.max(ruler.word, inner.word + 3)
        end
      elseif tag == 'Table' or tag == 'DefinitionList' or tag == 'LineBlock' then
        ruler.line, ruler.word = math.max(ruler.line, 30), math.max(ruler.word, 10)
      elseif tag ~= 'Note' and tag ~= 'RawInline' and tag ~= 'RawBlock' and element.content then
        if tag == 'Para' or tag == 'Plain' or tag == 'Header' then
          line, word = 0, 0
        end
        ruler.add(element.content, tag == 'Strong' and 1.1 or scale)
      end
    end
  end
  return ruler
end

-- Calls `visit(column, blocks, is_head, span)` for each cell.
local function each_cell(element, visit)
  if not job.at_least('2.17') then
    local simple = job.at_least('2.11') and pandoc.utils.to_simple_table(element) or element
    for index, row in ipairs({ simple.headers or simple.header, table.unpack(simple.rows) }) do
      for column, blocks in ipairs(row) do
        visit(column, blocks, index == 1, 1)
      end
    end
    return
  end
  local function visit_rows(rows, is_head)
    local taken_until = {}
    for index, row in ipairs(rows) do
      local column = 1
      for _, cell in ipairs(row.cells) do
        while (taken_until[column] or 0) >= index do
          column = column + 1
        end
        visit(column, cell.contents, is_head, cell.col_span)
        for covered = column, column + cell.col_span - 1 do
          taken_until[covered] = index + cell.row_span - 1
        end
      end
    end
  end
  visit_rows(element.head.rows, true)
  for _, body in ipairs(element.bodies) do
    visit_rows(body.head, true)
    visit_rows(body.body, false)
  end
  visit_rows(element.foot.rows, false)
end

-- For each column: its longest `word`, its longest `line`, and the `mean` of its lines.
return function(element, count, scale)
  local columns = {}
  for column = 1, count do
    columns[column] = { word = 1, line = 1, mean = 0, cells = 0 }
  end
  each_cell(element, function(first, blocks, is_head, span)
    local ruler = new_ruler()
    ruler.add(blocks, is_head and 1.1 or 1)
    for index = first, math.min(count, first + span - 1) do
      local column, line = columns[index], ruler.line * scale / span
      column.word, column.line = math.max(column.word, ruler.word * scale / span), math.max(column.line, line)
      column.cells = column.cells + 1
      column.mean = column.mean + (line - column.mean) / column.cells
    end
  end)
  return columns
end
