-- Runs a user's filter in the loop's own Lua, and leaves nothing of it behind. Every table that it can reach is put
-- back afterwards. What cannot be undone stops it before it happens, and the job goes to a pandoc of its own.
local next, type, rawset, pcall, error, ipairs = next, type, rawset, pcall, error, ipairs
local get_metatable, set_metatable = debug.getmetatable, debug.setmetatable
local state = ...

local function remember(saved, value)
  if type(value) ~= 'table' or saved[value] then return saved end
  local copy = {}
  saved[value] = { fields = copy, metatable = get_metatable(value) }
  for key, item in next, value do
    copy[key] = item
    remember(saved, item)
  end
  return remember(saved, get_metatable(value))
end

local function put_back(saved)
  for value, was in next, saved do
    local fields = was.fields
    for key in next, value do
      if fields[key] == nil then rawset(value, key, nil) end
    end
    for key, item in next, fields do
      rawset(value, key, item)
    end
    set_metatable(value, was.metatable)
  end
end

local function set_of(words)
  local set = {}
  for word in words:gmatch('%S+') do
    set[word] = true
  end
  return set
end

local HARMLESS = {
  [debug] = set_of('getinfo traceback'),
  [io] = set_of('open lines type close stderr'),
  [os] = set_of('clock date difftime getenv time'),
  [pandoc.system] = set_of([[arch os cputime environment get_working_directory list_directory read_file times xdg
    with_environment with_working_directory]]),
}
local HARMFUL = {
  [_G] = set_of('print warn'),
  [package] = set_of('loadlib'),
  [pandoc] = set_of('pipe'),
  [pandoc.mediabag] = set_of('write'),
  [pandoc.utils] = set_of('run_json_filter'),
}

local refusal
local function refuser(name)
  return function()
    refusal = name
    error(name .. ' needs a pandoc of its own')
  end
end

local function guard_call(library, name, is_harmful)
  local original, refuse = library[name], refuser(name)
  library[name] = function(...)
    if is_harmful(...) then refuse() end
    return original(...)
  end
end

local function guard(met)
  for library, harmless in next, HARMLESS do
    for name, value in next, library do
      local refuse = refuser(name)
      if not harmless[name] then
        library[name] = type(value) == 'function' and refuse or setmetatable({}, { __index = refuse })
      end
    end
  end
  for library, names in next, HARMFUL do
    for name in next, names do
      library[name] = refuser(name)
    end
  end
  guard_call(io, 'open', function(path, mode) return (mode or ''):find('[wa+]') or tostring(path):find('^/dev/') end)
  guard_call(io, 'lines', function(path) return path == nil end)
  guard_call(io, 'close', function(file) return file == nil or file == io.stderr end)
  guard_call(
    _G,
    'setmetatable',
    function(_, metatable) return type(metatable) == 'table' and rawget(metatable, '__gc') end
  )
  guard_call(_G, 'collectgarbage', function(order) return order and order ~= 'collect' and order ~= 'count' end)
  guard_call(package.searchers, 3, function(name) return package.searchpath(name, package.cpath) end)
  -- Pandoc makes the metatables of its lists when it first needs them.
  guard_call(_G, 'getmetatable', function(value) remember(met, get_metatable(value)) end)
end

local pristine

-- Gives what `work` returns.
return function(work)
  pristine = pristine or remember(remember({}, _G), get_metatable(''))
  local met = {}
  refusal = nil
  guard(met)
  local is_done, result = pcall(work)
  local reached = state.get()
  put_back(met)
  put_back(pristine)
  state.set(reached)
  math.randomseed()
  -- The filter may have caught the refusal.
  if refusal or not is_done then error(refusal or result, 0) end
  return result
end
