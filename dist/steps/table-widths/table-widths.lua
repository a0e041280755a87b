-- Gives each table the widths, the type size and the page that its content needs.
local TYPE_SIZE = 0.94
-- The share of the room that is left inside a list, a quotation or a note.
local NESTED = 0.9

return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local measure, lay_out = job.require('steps/table-widths/measure.lua'), job.require('steps/table-widths/layout.lua')
  local is_office = job.writer == 'docx' or job.writer == 'odt'
  local has_table = false

  local function widths_of(element)
    local widths, is_even = {}, true
    for index, spec in ipairs(element.widths or element.colspecs) do
      widths[index] = type(spec) == 'number' and spec or spec[2] or 0
      is_even = is_even and math.abs(widths[index] - widths[1]) < 0.001
    end
    -- Pandoc makes columns even where the source says nothing of them.
    return #widths, not is_even and widths or nil, (widths[1] or 0) > 0
  end

  local function set_widths(element, shares)
    if element.widths then
      element.widths = shares
      return
    end
    local specs = element.colspecs
    for index, spec in ipairs(specs) do
      specs[index] = { spec[1], shares[index] }
    end
    element.colspecs = specs
  end

  local function typst_rules(layout)
    local rules = layout.size < 1 and ('#show table: set text(size: %gem)\n'):format(layout.size) or ''
    for column = 1, #layout.shares do
      local fit = layout.breaks[column]
      local breaking = '#show table.cell.where(x: %d): it => { show regex("\\S{%d,}"): word => '
        .. 'word.text.clusters().chunks(%d).map(array.join).join(box()); it }\n'
      if fit then rules = rules .. breaking:format(column - 1, fit + 1, math.min(4, fit)) end
    end
    return rules
  end

  local function mark(kind, value)
    if is_office then job.emit('table-marks', {}) end
    return job.require('steps/shared/lua/office-marks.lua').block(kind, value)
  end

  local function fitted(element, is_nested)
    local count, given, has_widths = widths_of(element)
    if count == 0 then return { element } end
    local share = (is_nested and NESTED or 1) / TYPE_SIZE
    local turned = not is_nested and config.turned and config.turned * share or nil
    local rooms = { upright = config.upright * share, turned = turned, shrinks = is_office or job.writer == 'typst' }
    local layout = lay_out(measure(element, count, config.letterWidth), given, rooms)
    if layout.is_crowded and rooms.shrinks then
      local words = pandoc.utils.stringify(pandoc.Div({ element }))
      job.emit('wide-table', { columns = count, start = words:sub(1, (utf8.offset(words, 80) or 0) - 1) })
    end
    -- Only the Office formats cannot fit columns to their content by themselves.
    if is_office or has_widths or not layout.is_natural then set_widths(element, layout.shares) end
    if is_office and layout.size < 1 then return { mark('type-size', layout.size), element }, layout.is_turned end
    local rules = job.writer == 'typst' and typst_rules(layout) or ''
    if rules == '' then return { element }, layout.is_turned end
    return { pandoc.RawBlock('typst', '#[' .. rules), element, pandoc.RawBlock('typst', ']\n') }, layout.is_turned
  end

  local function turn(side)
    if is_office then return mark('turn', side) end
    return pandoc.RawBlock('typst', side == 'on' and '#[#set page(flipped: true)' or ']\n')
  end

  local function finish(doc)
    if not has_table then return nil end
    local blocks, turned_until = {}, nil
    for _, block in ipairs(doc.blocks) do
      local made, is_turned = { block }, false
      if block.t == 'Table' then
        made, is_turned = fitted(block, false)
      elseif block.t ~= 'Para' and block.t ~= 'Header' and block.t ~= 'CodeBlock' then
        made = document.walk(made, { Table = function(inner) return (fitted(inner, true)) end })
      end
      if is_turned then
        -- The headings right above it come along, and so does a turned table before them.
        local first = #blocks + 1
        while first > 1 and blocks[first - 1].t == 'Header' do
          first = first - 1
        end
        if turned_until == first - 1 then
          table.remove(blocks, turned_until)
        else
          table.insert(blocks, first, turn('on'))
        end
        made[#made + 1] = turn('off')
        turned_until = #blocks + #made
      end
      table.move(made, 1, #made, #blocks + 1, blocks)
    end
    return document.with_blocks(doc, blocks)
  end

  return { Table = function() has_table = true end, finish = finish }
end
