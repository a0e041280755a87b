-- A filter that never gives its document back. It takes one order a line (order.ts) from standard input, does for each
-- what pandoc's command line would do, and replies on standard error. Running as a filter, and not under `pandoc lua`,
-- it starts from the command line's own default options, abbreviations and translations.
local default_reader, default_writer = PANDOC_READER_OPTIONS, PANDOC_WRITER_OPTIONS

-- Pandoc keeps its log, media and translations in one value, which it replaces at each change. So an earlier one can
-- be put back.
local keeper = debug.getregistry().PANDOC_STATE and debug.getregistry() or _G
local fresh_state = keeper.PANDOC_STATE

local isolated = assert(loadfile((PANDOC_SCRIPT_FILE:gsub('loop%.lua$', 'isolation.lua'))))(keeper == _G)

-- Some releases list the newest message first.
pandoc.read('[a]: 1\n[a]: 2\n[b]: 1\n[b]: 2\n')
local is_log_reversed = pandoc.json.encode(PANDOC_STATE.log[1]):find('[b]', 1, true)
keeper.PANDOC_STATE = fresh_state

-- What the command line would have put into the state, which Lua can only read.
local told = {}
local state_type = debug.getmetatable(PANDOC_STATE)
local state_field = state_type.__index
function state_type.__index(state, key)
  if type(told[key]) == 'table' then return pandoc.List({ table.unpack(told[key]) }) end
  return told[key] or state_field(state, key)
end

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

-- The fields of a metadata file, by way of a document that has nothing else.
local function metadata_in(path, order, options)
  local file <close> = assert(io.open(path, 'rb'))
  local text = '\n' .. file:read('a'):gsub('^%-%-%-\n', ''):gsub('\n[-.][-.][-.]%s*$', '\n')
  assert(utf8.len(text) and not text:find('\n[-.][-.][-.]') and not text:find('[\r\t]') and not text:find('\u{feff}'))
  assert(not opens_files(text), 'the metadata may include files')
  local state = keeper.PANDOC_STATE
  local messages = #PANDOC_STATE.log
  local doc = pandoc.read('---\n#' .. text .. '\n---\n', order.metadataFrom, options)
  assert(#doc.blocks == 0 and #PANDOC_STATE.log == messages, 'the metadata are for pandoc to judge')
  keeper.PANDOC_STATE = state
  return doc.meta
end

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
  local function with_settings(own)
    local meta = {}
    for _, path in ipairs(order.metadataFiles) do
      with_fields(meta, metadata_in(path, order, options))
    end
    return pandoc.Meta(with_fields(with_fields(meta, own), order.metadata))
  end
  -- A walk copies, so no target sees what another's filter did.
  return parsed.doc:walk((next(order.metadata) or order.metadataFiles[1]) and { Meta = with_settings } or {})
end

local function fetch_text(path)
  local _, content = pandoc.mediabag.fetch(path)
  return (content:gsub('^\u{feff}', ''):gsub('\r', ''))
end

local templates = {}

local function template_of(order)
  if not order.template then
    if order.hasDataDir then return pandoc.template.compile(pandoc.template.default(order.format)) end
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
    entries[is_log_reversed and #state_log + 1 - index or index] = pandoc.json.encode(entry)
  end
  return '[' .. table.concat(entries, ',') .. ']'
end

local function extensions_of(spec)
  local all, names = pandoc.format.extensions(spec:match('^[^+-]+')), {}
  for sign, name in spec:gmatch('([+-])([^+-]+)') do
    all[name] = sign == '+'
  end
  for name, is_on in pairs(all) do
    if is_on then names[#names + 1] = name end
  end
  table.sort(names)
  return pandoc.List(names)
end

local takes_lone_filter = PANDOC_VERSION >= pandoc.types.Version('3.5')

-- A script returns a filter, or a list of them, or else its globals are one.
local function run_script(doc, path)
  PANDOC_SCRIPT_FILE = path
  local returned = table.pack(dofile(path))
  local given = returned.n == 0 and _G or returned[returned.n]
  assert(
    given == _G or given[1] or not next(given) or takes_lone_filter,
    'older releases pass over a filter that is in no list'
  )
  for _, pass in ipairs(rawlen(given) == 0 and { given } or given) do
    doc = doc:walk(pass)
  end
  return doc
end

local function run_filter(doc, filter, order, reader, writer)
  if not filter.path then return pandoc.utils.citeproc(doc) end
  local function run()
    FORMAT, PANDOC_READER_OPTIONS, PANDOC_WRITER_OPTIONS = order.format, reader, writer
    return run_script(doc, filter.path)
  end
  if filter.isOurs then return run() end
  return isolated(function()
    reader = with_fields(pandoc.ReaderOptions(reader), { extensions = extensions_of(order.from) })
    writer = with_fields(pandoc.WriterOptions(writer), { extensions = extensions_of(order.to) })
    PANDOC_VERSION = pandoc.types.Version(tostring(PANDOC_VERSION))
    PANDOC_API_VERSION = pandoc.types.Version(tostring(PANDOC_API_VERSION))
    if filter.isWrapped then PANPRESS_TELL_SOURCES = function(files) told.input_files = files end end
    return run()
  end)
end

-- Pandoc names a file after its content where the address will not do, and does not tell Lua which is which.
local function with_media_in(folder, doc)
  local paths = {}
  for _, item in ipairs(pandoc.mediabag.list()) do
    paths[#paths + 1] = item.path
    paths[item.path] = true
  end
  if not paths[1] then return doc end
  pandoc.mediabag.write(folder)
  local function Image(image)
    local _, content = pandoc.mediabag.lookup(image.src)
    if not content then return nil end
    local path = paths[image.src] and image.src
    local digest = pandoc.utils.sha1(content)
    for _, other in ipairs(path and {} or paths) do
      if other:sub(1, #digest) == digest then path = assert(not path) and other end
    end
    image.src = folder .. '/' .. assert(path, 'pandoc has another name for the picture')
    return image
  end
  return doc:walk({ Image = Image })
end

local function convert(order)
  told = order.state
  local writer = writer_options(order)
  local setup_log = log_of(PANDOC_STATE.log)
  local reader = with_fields(pandoc.ReaderOptions(default_reader), order.reader)
  local doc = read(order, reader)
  local function finish()
    for _, filter in ipairs(order.filters) do
      doc = run_filter(doc, filter, order, reader, writer)
    end
    if order.media then doc = with_media_in(order.media, pandoc.mediabag.fill(doc)) end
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
