-- Joins the Lua of our steps into one pandoc filter, in which their element handlers share one walk.
--
-- A step's file returns `function(job, config)`, which returns a table with any of:
--   start(doc), finish(doc)   before and after the walk; may return a changed document
--   Link(el), Div(el), …      as in any filter; the steps' handlers of one element run in order, until one of them
--                             returns something that is no longer such an element
local function quoted(text)
  return '"' .. text:gsub('[\0-\31"\\]', function(c) return ('\\u%04x'):format(c:byte()) end) .. '"'
end

local function json(value)
  if type(value) == 'string' then return quoted(value) end
  if type(value) ~= 'table' then return tostring(value) end
  local parts = {}
  if value[1] ~= nil or next(value) == nil then
    for index, item in ipairs(value) do
      parts[index] = json(item)
    end
    return '[' .. table.concat(parts, ',') .. ']'
  end
  for key, item in pairs(value) do
    parts[#parts + 1] = quoted(key) .. ':' .. json(item)
  end
  table.sort(parts)
  return '{' .. table.concat(parts, ',') .. '}'
end

local function add_services(job, sources)
  -- Hands data to the step's TypeScript, which reads it with `draft.recordsOf(kind)`.
  function job.emit(kind, data) io.stderr:write('\30panpress ', kind, ' ', json(data), '\n') end

  -- Steps touch files through these two alone, so that the cache and the read policy see it on every engine.
  function job.exists(path)
    job.emit('probe', { path = path })
    local file = io.open(path, 'rb')
    if not file then return false end
    local _, problem = file:read(0)
    file:close()
    return problem == nil
  end

  function job.read(path)
    job.emit('read', { path = path })
    local file = io.open(path, 'rb')
    if not file then return nil end
    local content = file:read('a')
    file:close()
    return content
  end

  function job.at_least(version) return PANDOC_VERSION >= pandoc.types.Version(version) end

  local loaded = {}
  function job.require(asset)
    if loaded[asset] == nil then loaded[asset] = assert(load(sources[asset], '=panpress/' .. asset))(job) end
    return loaded[asset]
  end
end

local function chained(tag, handlers)
  if #handlers == 1 then return handlers[1] end
  return function(element)
    local changed
    for _, handler in ipairs(handlers) do
      changed = handler(changed or element) or changed
      local is_whole = tag == 'Pandoc' or tag == 'Meta' or tag == 'Inlines' or tag == 'Blocks'
      if changed and not is_whole and changed.t ~= tag then break end
    end
    return changed
  end
end

-- `steps` is a list of { asset, config }; `sources` holds each asset's text.
return function(job, steps, sources)
  add_services(job, sources)
  local handlers = {}
  for _, step in ipairs(steps) do
    for name, handler in pairs(job.require(step.asset)(job, step.config)) do
      handlers[name] = handlers[name] or {}
      table.insert(handlers[name], handler)
    end
  end
  local start, finish, walk, passes = handlers.start, handlers.finish, {}, {}
  handlers.start, handlers.finish = nil, nil
  for tag, list in pairs(handlers) do
    walk[tag] = chained(tag, list)
  end
  if start then table.insert(passes, { Pandoc = chained('Pandoc', start) }) end
  if next(walk) then table.insert(passes, walk) end
  if finish then table.insert(passes, { Pandoc = chained('Pandoc', finish) }) end
  return passes
end
