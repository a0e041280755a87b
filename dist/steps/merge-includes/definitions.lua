-- Pandoc drops a document's `header-includes` where the settings have an include, so both may define the same.
local DEFINERS = {
  newcommand = 1,
  DeclareMathOperator = 1,
  DeclareRobustCommand = 1,
  DeclarePairedDelimiter = 2,
  NewDocumentCommand = 2,
  newenvironment = 2,
  NewDocumentEnvironment = 3,
  newtheorem = 1,
  newtcolorbox = 1,
  newfontfamily = 1,
  newcolumntype = 1,
  newcounter = 0,
  newlength = 0,
  newif = 0,
  usepackage = 0,
}

-- Calls `change(key, statement)` for each definition or package in some TeX, and puts what it returns in its place.
local function map_definitions(tex, change)
  local parts, done, from = {}, 0, 1
  while true do
    local start, at, command = tex:find('\\(%a+)%*?', from)
    if not start then return table.concat(parts) .. tex:sub(done + 1) end
    local is_comment = tex:sub(1, start):match('[^\n]*$'):find('%f[\\%%]%%')
    local function take(pattern)
      local _, last, taken = tex:find('^%s*(' .. pattern .. ')', at + 1)
      at = last or at
      return taken
    end
    local groups = not is_comment and DEFINERS[command]
    local name = groups and (take('%b[]') and false or take('%b{}') or take('\\%a+'))
    if name then
      for _ = 1, groups do
        while take('%b[]') do
        end
        take('%b{}')
      end
      at = select(2, tex:find('^%b[]', at + 1)) or at
      local kind = command == 'usepackage' and 'package' or command == 'newcounter' and 'counter' or ''
      local changed = change(kind .. name:gsub('[{}\\%s]', ''), tex:sub(start, at))
      if changed then
        parts[#parts + 1], done = tex:sub(done + 1, start - 1) .. changed, at
      end
    end
    from = at + 1
  end
end

-- Returns a function that takes out of some TeX what `theirs` defines. A package is loaded as `theirs` loads it.
return function(theirs)
  local defined = {}
  map_definitions(theirs, function(key, statement) defined[key] = key:find('^package') and statement or '' end)
  return function(tex)
    return map_definitions(tex, function(key) return defined[key] end)
  end
end
