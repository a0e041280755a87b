-- A filter that never gives its document back. It takes one order a line (order.ts) from standard input, does for each
-- what pandoc's command line would do, and replies on standard error. Running as a filter, and not under `pandoc lua`,
-- it starts from the command line's own default options, abbreviations and translations.
local default_reader, default_writer = PANDOC_READER_OPTIONS, PANDOC_WRITER_OPTIONS

-- Pandoc keeps its log, media and translations in one value, which it replaces at each change. So an earlier one can
-- be put back. Releases keep it in a global, in the registry, or in both.
local registry, state = debug.getregistry(), {}
function state.get() return { registry = registry.PANDOC_STATE, global = rawget(_G, 'PANDOC_STATE') } end
function state.set(saved)
  registry.PANDOC_STATE, PANDOC_STATE = saved.registry, saved.global
end
local fresh_state = state.get()

local function module(name, ...) return assert(loadfile(PANDOC_SCRIPT_FILE:gsub('loop%.lua$', '') .. name))(...) end
local bridge = module('../bridge.lua')
local reading, isolated = module('reading.lua', bridge, state), module('isolation.lua', state)

-- Some releases list the newest message first.
pandoc.read('[a]: 1\n[a]: 2\n[b]: 1\n[b]: 2\n')
local is_log_reversed = pandoc.json.encode(PANDOC_STATE.log[1]):find('[b]', 1, true)

-- What the command line would have put into the state.
local told = {}
bridge.tell(function(key) return told[key] end)

local function with_fields(object, fields)
  for name, value in pairs(fields) do
    object[name] = value
  end
  return object
end

local function read(order, options)
  if order.hasMedia then bridge.fill_bag(order.parcels) end
  local doc = order.sources and reading.document_of(order, options) or bridge.take_tree(order.parcels)
  if not next(order.metadata) and not order.metadataFiles[1] then return doc end
  local meta = {}
  for _, path in ipairs(order.metadataFiles) do
    with_fields(meta, reading.metadata_in(path, order.metadataFrom, options))
  end
  doc.meta = pandoc.Meta(with_fields(with_fields(meta, doc.meta), order.metadata))
  return doc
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

local bases = {}

-- The options to start from. Only a Lua filter sees their extensions, which pandoc takes long to parse.
local function options_of(make, default, spec, order)
  if not order.hasLuaFilter then return make(default) end
  bases[make] = bases[make] or {}
  bases[make][spec] = bases[make][spec] or bridge.with_extensions(make, default, spec)
  return make(bases[make][spec])
end

local function writer_options(order)
  local variables = order.variables
  for _, include in ipairs(order.includes) do
    variables[include.variable] = variables[include.variable] or {}
    table.insert(variables[include.variable], fetch_text(include.path))
  end
  local options = with_fields(options_of(pandoc.WriterOptions, default_writer, order.to, order), order.writer)
  options.variables = variables
  if order.standalone then options.template = template_of(order) end
  return options
end

local function log_of(state_log)
  local entries = {}
  for index, entry in ipairs(state_log) do
    entries[is_log_reversed and #state_log + 1 - index or index] = pandoc.json.encode(entry)
  end
  return '[' .. table.concat(entries, ',') .. ']'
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
  return isolated(function()
    FORMAT = order.format
    PANDOC_READER_OPTIONS = pandoc.ReaderOptions(reader)
    PANDOC_WRITER_OPTIONS = pandoc.WriterOptions(writer)
    PANDOC_VERSION = pandoc.types.Version(tostring(PANDOC_VERSION))
    PANDOC_API_VERSION = pandoc.types.Version(tostring(PANDOC_API_VERSION))
    return run_script(doc, filter.path)
  end)
end

-- Pandoc names a file after its content where the address will not do, and does not tell Lua which is which.
local function with_media_in(folder, doc)
  local is_path, path_of = {}, {}
  for path, _, content in pandoc.mediabag.items() do
    is_path[path], path_of[content] = true, (path_of[content] == nil or path_of[content] == path) and path
  end
  if not next(is_path) then return doc end
  pandoc.mediabag.write(folder)
  local function Image(image)
    local _, content = pandoc.mediabag.lookup(image.src)
    if not content then return nil end
    local path = is_path[image.src] and image.src or path_of[content]
    image.src = folder .. '/' .. assert(path, 'pandoc has another name for the picture')
    return image
  end
  return doc:walk({ Image = Image })
end

local function write(doc, order, options)
  if order.media then doc = with_media_in(order.media, pandoc.mediabag.fill(doc)) end
  if order.format == 'docx' then
    doc = pandoc.mediabag.fill(doc)
    for _, item in ipairs(pandoc.mediabag.list()) do
      assert(not item.type:find('svg'), 'pandoc draws SVG with a program')
    end
  end
  local output = pandoc.write(doc, order.to, options)
  local lacks_end = not order.standalone and output:sub(-1) ~= '\n'
  bridge.write(order.output, output, lacks_end and '\n' or '')
end

-- Gives the log.
local function convert(order)
  if order.hasSnippets then
    bridge.give_tree(order.parcels, bridge.read_snippets(order.parcels))
    return '[]'
  end
  local writer = (order.filters[1] or not order.givesTree) and writer_options(order)
  -- What a tree's writer needs is told of when it writes.
  local setup_log = order.givesTree and '[]' or log_of(PANDOC_STATE.log)
  state.set(fresh_state)
  local from = order.reading.from .. (order.reading.needsIds and '+auto_identifiers' or '')
  local reader = with_fields(options_of(pandoc.ReaderOptions, default_reader, from, order), order.reading.fields)
  local function work()
    local doc = read(order, reader)
    -- The command line chooses the translations by this. In Lua only some writers do.
    if order.metadata.lang then pandoc.write(pandoc.Pandoc({}, { lang = order.metadata.lang }), 'html') end
    for _, filter in ipairs(order.filters) do
      doc = run_filter(doc, filter, order, reader, writer)
    end
    if not order.givesTree then return write(doc, order, writer) end
    bridge.give_state(order.parcels, doc)
    bridge.give_tree(order.parcels, doc)
  end
  if order.resourcePath then
    pandoc.with_state({ resource_path = order.resourcePath }, work)
  else
    work()
  end
  return log_of(PANDOC_STATE.log), setup_log
end

local function attempt(order)
  state.set(fresh_state)
  told = order.state
  local function reply()
    local log, setup_log = convert(order)
    return ('{"setup":%s,"log":%s}'):format(setup_log or '[]', log)
  end
  if not order.sourceDate then return reply() end
  local environment = with_fields(pandoc.system.environment(), { SOURCE_DATE_EPOCH = order.sourceDate })
  return pandoc.system.with_environment(environment, reply)
end

for line in io.stdin:lines() do
  local done, reply = pcall(attempt, pandoc.json.decode(line, false))
  io.stderr:write('\29', done and reply or pandoc.json.encode({ declined = tostring(reply) }), '\29')
  -- Lua cannot see how large the documents behind its handles are.
  collectgarbage()
end
state.set(fresh_state)
return {}
