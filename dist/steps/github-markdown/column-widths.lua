-- Shares the page's width among the columns of a table that is too wide for it, by what they hold.
local LINE = 72
local PADDING = 4

return function(job)
  local function measure(rows, count)
    local longest, words, total = {}, {}, {}
    for column = 1, count do
      longest[column], words[column], total[column] = 0, 1, 0
      for _, row in ipairs(rows) do
        local text = pandoc.utils.stringify(pandoc.Div(row[column] or {}))
        local length = utf8.len(text) or #text
        longest[column], total[column] = math.max(longest[column], length), total[column] + length
        for word in text:gmatch('[^ ]+') do
          words[column] = math.max(words[column], math.min(utf8.len(word) or #word, LINE // 3))
        end
      end
    end
    return longest, words, total
  end

  -- Each column gets room for its longest word, and the rest goes to those that have more to wrap.
  local function widths_of(header, rows, count)
    local longest, words, total = measure({ header, table.unpack(rows, 1, math.min(#rows, 500)) }, count)
    local natural, least, wishes, wished = 0, 0, {}, 0
    for column = 1, count do
      wishes[column] = math.max(0, (longest[column] + total[column] / math.min(#rows + 1, 501)) / 2 - words[column])
      natural, least = natural + longest[column] + PADDING, least + words[column] + PADDING
      wished = wished + wishes[column]
    end
    if natural <= LINE then return nil end
    local spare, widths = wished > 0 and math.max(LINE - least, LINE / 6) or 0, {}
    for column = 1, count do
      local extra = wished > 0 and spare * wishes[column] / wished or 0
      widths[column] = (words[column] + PADDING + extra) / (least + spare)
    end
    return widths
  end

  return {
    Table = function(element)
      if not job.at_least('2.10') then
        local widths = widths_of(element.headers, element.rows, #element.aligns)
        element.widths = widths or element.widths
        return widths and element
      end
      local specs = element.colspecs
      if not pandoc.utils.to_simple_table or not specs[1] or specs[1][2] then return nil end
      local simple = pandoc.utils.to_simple_table(element)
      local widths = widths_of(simple.headers or simple.header, simple.rows, #specs)
      if not widths then return nil end
      for column, width in ipairs(widths) do
        specs[column] = { specs[column][1], width }
      end
      element.colspecs = specs
      return element
    end,
  }
end
