-- A filter that never gives its document back. It takes one order a line (order.ts) from standard input, does for each
-- what pandoc's command line would do, and replies on standard error. Running as a filter, and not under `pandoc lua`,
-- it starts from the command line's own default options, abbreviations and translations.
local default_reader, default_writer = PANDOC_READER_OPTIONS, PANDOC_WRITER_OPTIONS

-- Pandoc keeps its log, media and translations in one value, which it replaces at each change. So an earlier one can
-- be put back.
local keeper = debug.getregistry().PANDOC_STATE and debug.getregistry() or _G
local fresh_state = keeper.PANDOC_STATE

local function with_fields(object, fields)
  for name, value in pairs(fields) do
    object[name] = value
  end
  return object
end

local function without_tabs(line, tab_stop)
  local column = 0
  return (
    line:gsub('([^\t]*)\t', function(before)
      local width = column + utf8.len(before)
      local spaces = tab_stop - width % tab_stop
      column = width + spaces
      return before .. (' '):rep(spaces)
    end)
  )
end

-- The text as the command line hands it to a reader.
local function source_text(order)
  local file <close> = assert(io.open(order.source, 'rb'))
  local text = file:read('a'):gsub('^\u{feff}', ''):gsub('\r', '')
  assert(utf8.len(text) and not text:find('^\u{feff}'), 'the encoding is for pandoc to judge')
  if text:find('\t', 1, true) then
    text = text:gsub('[^\n]+', function(line) return without_tabs(line, order.reader.tab_stop or 4) end)
  end
  return (text == '' or text:sub(-1) == '\n') and text or text .. '\n'
end

-- Pandoc's Markdown may open the files that such raw TeX names, and the result then depends on more than the text.
local function opens_files(text)
  for command in text:gmatch('\\(%a+)') do
    for _, part in ipairs({ 'input', 'include', 'import', 'subfile', 'usepackage' }) do
      if command:find(part, 1, true) then return true end
    end
  end
end

local parsed = {}

local function read(order, options)
  local text = source_text(order)
  if parsed.text ~= text or parsed.reading ~= order.reading then
    assert(not opens_files(text), 'the source may include others')
    keeper.PANDOC_STATE = fresh_state
    local input = order.name and { { name = order.name, text = text } } or text .. '\n'
    local doc = pandoc.read(input, order.from, options)
    parsed = { text = text, reading = order.reading, doc = doc, state = keeper.PANDOC_STATE }
  end
  keeper.PANDOC_STATE = parsed.state
  -- A walk copies, so no target sees what another's filter did.
  return parsed.doc:walk(
    next(order.metadata) and { Meta = function(meta) return with_fields(meta, order.metadata) end } or {}
  )
end

local function fetch_text(path)
  local _, content = pandoc.mediabag.fetch(path)
  return (content:gsub('^\u{feff}', ''):gsub('\r', ''))
end

local templates = {}

local function template_of(order)
  if not order.template then
    templates[order.format] = templates[order.format] or pandoc.template.compile(pandoc.template.default(order.format))
    return templates[order.format]
  end
  local text = fetch_text(order.template)
  -- Partials must be read, and logged, for each document.
  if text:find('()', 1, true) then return pandoc.template.compile(text, order.template) end
  if templates.own_text ~= text then
    templates.own, templates.own_text = pandoc.template.compile(text, order.template), text
  end
  return templates.own
end

local function writer_options(order)
  local variables = order.variables
  for _, include in ipairs(order.includes) do
    variables[include.variable] = variables[include.variable] or {}
    table.insert(variables[include.variable], fetch_text(include.path))
  end
  local options = with_fields(pandoc.WriterOptions(default_writer), order.writer)
  options.variables = variables
  if order.standalone then options.template = template_of(order) end
  return options
end

-- The steps' code is the same for every document, and takes longer to compile than to run.
local compile, compiled = load, {}
function load(code, name, ...)
  if select('#', ...) > 0 or not tostring(name):find('^=panpress/') then return compile(code, name, ...) end
  compiled[code] = compiled[code] or assert(compile(code, name))
  return compiled[code]
end

local function log_of(state_log)
  local entries = {}
  for index, entry in ipairs(state_log) do
    entries[index] = pandoc.json.encode(entry)
  end
  return '[' .. table.concat(entries, ',') .. ']'
end

local function convert(order)
  local writer = writer_options(order)
  local setup_log = log_of(PANDOC_STATE.log)
  local reader = with_fields(pandoc.ReaderOptions(default_reader), order.reader)
  local doc = read(order, reader)
  local function finish()
    if order.filter then
      FORMAT, PANDOC_SCRIPT_FILE, PANDOC_READER_OPTIONS, PANDOC_WRITER_OPTIONS =
        order.format, order.filter, reader, writer
      for _, pass in ipairs(dofile(order.filter)) do
        doc = doc:walk(pass)
      end
    end
    if order.format == 'docx' then
      doc = pandoc.mediabag.fill(doc)
      for _, item in ipairs(pandoc.mediabag.list()) do
        assert(not item.type:find('svg'), 'pandoc draws SVG with a program')
      end
    end
    local output = pandoc.write(doc, order.to, writer)
    if not order.standalone and output:sub(-1) ~= '\n' then output = output .. '\n' end
    local file = assert(io.open(order.output, 'wb'))
    assert(file:write(output))
    assert(file:close())
  end
  if order.resourcePath then
    pandoc.with_state({ resource_path = order.resourcePath }, finish)
  else
    finish()
  end
  return ('{"setup":%s,"log":%s}'):format(setup_log, log_of(PANDOC_STATE.log))
end

local function attempt(order)
  keeper.PANDOC_STATE = fresh_state
  local epoch = order.epoch
  if not epoch or epoch == os.getenv('SOURCE_DATE_EPOCH') then return convert(order) end
  local environment = with_fields(pandoc.system.environment(), { SOURCE_DATE_EPOCH = epoch })
  return pandoc.system.with_environment(environment, function() return convert(order) end)
end

for line in io.stdin:lines() do
  local done, reply = pcall(attempt, pandoc.json.decode(line, false))
  io.stderr:write('\29', done and reply or pandoc.json.encode({ declined = tostring(reply) }), '\29')
  -- Lua cannot see how large the documents behind its handles are.
  collectgarbage()
end
keeper.PANDOC_STATE = fresh_state
return {}
