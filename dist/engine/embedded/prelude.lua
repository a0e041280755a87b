-- Runs before every filter on the embedded engine, in the place of the data directory's init.lua.
-- It tells the host what the host cannot see for itself, by opening paths that the host watches.
local function signal(name)
  local file = io.open('/.panpress/signal/' .. name)
  if not file then return nil end
  local answer = file:read('a')
  file:close()
  return answer
end

local function hex(text)
  return (tostring(text):gsub('.', function(c) return ('%02x'):format(c:byte()) end))
end

-- The module has no processes, and os.execute would do nothing in silence.
local function refuse(name)
  return function(command)
    if command == nil and name == 'os.execute' then return false end
    local caller = debug.getinfo(2, 'Sl') or { short_src = '', currentline = 0 }
    local file = (caller.source or ''):match('^@(.*)') or caller.short_src
    signal('program/' .. hex(('%s:%d: %s'):format(file, caller.currentline, name)))
    error(name .. ' cannot start a program on the embedded engine', 2)
  end
end
os.execute, io.popen, pandoc.pipe = refuse('os.execute'), refuse('io.popen'), refuse('pandoc.pipe')
pandoc.utils.run_json_filter = refuse('pandoc.utils.run_json_filter')
pandoc.system.command = refuse('pandoc.system.command')

-- A filter that starts pandoc only for citeproc, or to convert a piece of text, asks for what is running already.
local function order_of(program, arguments)
  local name = tostring(program):match('([^/\\]*)$'):gsub('%.exe$', '')
  if name == 'pandoc-citeproc' then return { citeproc = true, metadata = {} } end
  local order, rest = { metadata = {} }, { table.unpack(arguments or {}) }
  local names =
    { f = 'from', r = 'from', read = 'from', t = 'to', w = 'to', write = 'to', C = 'citeproc', M = 'metadata' }
  while name == 'pandoc' and rest[1] do
    local word = table.remove(rest, 1)
    local flag, value = word:match('^%-%-([^=]+)=?(.*)$')
    if not flag then
      flag, value = word:match('^%-(%a)(.*)$')
    end
    flag = names[flag] or flag
    local is_switch = flag == 'citeproc' or flag == 'quiet'
    value = is_switch or value ~= '' and value or table.remove(rest, 1)
    if is_switch or flag == 'from' or flag == 'to' or flag == 'wrap' then
      order[flag] = value
    elseif flag == 'bibliography' then
      order.metadata[flag] = pandoc.List(order.metadata[flag] or {}) .. { value }
    elseif flag == 'csl' or flag == 'citation-abbreviations' then
      order.metadata[flag] = value
    elseif flag == 'metadata' and value then
      local key, text = value:match('^([^=:]*)[=:]?(.*)$')
      order.metadata[key] = text == '' or text == 'true' or text ~= 'false' and text
    else
      return nil
    end
  end
  return name == 'pandoc' and order or nil
end

local function carried_out(order, doc)
  doc = doc:clone()
  for key, value in pairs(order.metadata) do
    doc.meta[key] = value
  end
  if not order.citeproc then return doc end
  return order.quiet and select(2, pandoc.log.silence(pandoc.utils.citeproc, doc)) or pandoc.utils.citeproc(doc)
end

local refuse_filter, refuse_pipe = pandoc.utils.run_json_filter, pandoc.pipe
function pandoc.utils.run_json_filter(doc, program, arguments)
  local order = order_of(program, arguments)
  if not order then return refuse_filter(program) end
  return carried_out(order, doc)
end
function pandoc.pipe(program, arguments, input)
  local order = not tostring(program):find('citeproc') and order_of(program, arguments)
  if not order then return refuse_pipe(program) end
  local doc = carried_out(order, pandoc.read(input, order.from or 'markdown'))
  return (pandoc.write(doc, order.to or 'html', { wrap_text = order.wrap }):gsub('[^\n]$', '%0\n'))
end

local getenv, environment = os.getenv, pandoc.system.environment
function os.getenv(name)
  signal('env/' .. hex(name))
  return getenv(name)
end
function pandoc.system.environment()
  signal('env/' .. hex('*'))
  return environment()
end

-- Pandoc's own clock stands still, so that files are repeatable. A filter that asks for the time gets the real one.
local time, date = os.time, os.date
function os.time(fields) return fields and time(fields) or math.tointeger(tonumber(signal('clock'))) end
function os.date(format, moment) return date(format or '%c', moment or os.time()) end

-- Buffered text would come out during the next document.
io.stdout:setvbuf('no')

local users_init = loadfile('/.panpress/init.lua')
if users_init then users_init() end
