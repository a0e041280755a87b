-- Turns LaTeX's numbered environments and `\tag` into formulas that every format can show, with the numbers as text.
local job = ...
local is_for_office = job.writer == 'docx' or job.writer == 'odt'
local NOTHING = '\\text{\u{200b}}'
local INNER = {
  equation = '',
  displaymath = '',
  multline = 'gathered',
  gather = 'gathered',
  align = 'aligned',
  alignat = 'aligned',
  flalign = 'aligned',
  eqnarray = 'aligned',
}

-- Parts a body at each `\\` that is inside no braces and no environment, and counts each row's `&`.
local function rows_of(body)
  local rows, depth, from, at, tabs = {}, 0, 1, 1, 0
  while at <= #body do
    local token = body:match('^\\%a+', at) or body:match('^\\.', at) or body:sub(at, at)
    if token == '{' or token == '\\begin' then depth = depth + 1 end
    if token == '}' or token == '\\end' then depth = depth - 1 end
    if token == '&' and depth == 0 then tabs = tabs + 1 end
    if token == '\\\\' and depth == 0 then
      rows[#rows + 1] = { text = body:sub(from, at - 1), tabs = tabs }
      token = body:match('^\\\\%[[%d.-]+%a%a%]', at) or token
      from, tabs = at + #token, 0
    end
    at = at + #token
  end
  if body:find('%S', from) then rows[#rows + 1] = { text = body:sub(from), tabs = tabs } end
  return rows
end

local equations = { numbers = {} }
local count = 0

-- A step that numbers other equations too puts its own count here.
function equations.next_number(_label)
  count = count + 1
  return tostring(count)
end

-- Takes the label and the tag out of a row, and gives what is printed beside it.
local function take_number(row, is_counted)
  local label, star, tag = row.text:match('\\label%s*{(.-)}'), row.text:match('\\tag(%*?)%s*(%b{})')
  is_counted = is_counted and not tag and not row.text:find('\\nonumber') and not row.text:find('\\notag')
  row.text = row.text:gsub('\\label%s*%b{}', ''):gsub('\\tag%*?%s*%b{}', ''):gsub('\\nonumber', ''):gsub('\\notag', '')
  local number = is_counted and equations.next_number(label) or tag and tag:sub(2, -2)
  if label then equations.numbers[label] = number end
  return number and (star == '*' and '\\text{%s}' or '\\text{(%s)}'):format(number)
end

function equations.is_environment(tex) return INNER[tex:match('^%s*\\begin{(%a+)')] ~= nil end

-- `counts` says whether an environment gets numbers of its own, as in LaTeX. Between dollar signs, GitHub gives it none.
function equations.formula(tex, counts)
  local name, star, body = tex:match('^%s*\\begin{(%a+)(%*?)}(.*)\\end{%1%2}%s*$')
  if not INNER[name] then
    name, body = 'displaymath', tex
  end
  body = body:gsub('([^\\])%%[^\n]*', '%1')
  if name == 'alignat' then body = body:gsub('^%s*%b{}', '') end
  if name == 'eqnarray' then body = body:gsub('&([^&\n]-)&', '&%1') end
  local rows = INNER[name] == '' and { { text = body, tabs = 0 } } or rows_of(body)
  local most_tabs, lines, is_numbered = 0, {}, false
  for _, row in ipairs(rows) do
    most_tabs = math.max(most_tabs, row.tabs)
  end
  for index, row in ipairs(rows) do
    local is_counted = counts and star == '' and name ~= 'displaymath' and (name ~= 'multline' or index == #rows)
    local number = take_number(row, is_counted)
    local gap = INNER[name] == 'aligned' and ('&'):rep(most_tabs - row.tabs + 1) or ''
    lines[index] = row.text .. (number and ' ' .. gap .. ' \\qquad ' .. number or '')
    row.lacks, is_numbered = number and 0 or #gap, is_numbered or number
  end
  -- LibreOffice shows a question mark for a cell that is missing, is empty, or starts with a sign.
  for index, row in ipairs(INNER[name] == 'aligned' and is_for_office and rows or {}) do
    local whole = lines[index] .. ('&'):rep(row.lacks - (is_numbered and 0 or 1))
    lines[index] = (NOTHING .. whole):gsub('%f[\\&]&+', function(tabs) return ('&' .. NOTHING):rep(#tabs) end)
  end
  local joined = table.concat(lines, ' \\\\\n')
  return INNER[name] == '' and joined or ('\\begin{%s}%s\\end{%s}'):format(INNER[name], joined, INNER[name])
end

return equations
