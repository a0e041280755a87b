-- Carries a document's tree and media into pandoc and out again, on every release. bridge.ts is the other end.
local bridge = {}

local function open(path, mode)
  local encode = package.config:sub(1, 1) == '\\' and pandoc.text and pandoc.text.toencoding
  return assert(io.open(encode and encode(path) or path, mode))
end

function bridge.read(path)
  local file = open(path, 'rb')
  local content = file:read('a')
  file:close()
  return content
end

function bridge.write(path, ...)
  local file = open(path, 'wb')
  assert(file:write(...))
  assert(file:close())
end

-- A parcel is a row of strings, each after its length.
local function strings_in(path)
  local parcel, strings, at = bridge.read(path), {}, 1
  while at <= #parcel do
    strings[#strings + 1], at = string.unpack('<s4', parcel, at)
  end
  return strings
end

local function write_parcel(path, strings)
  for index, text in ipairs(strings) do
    strings[index] = string.pack('<s4', text)
  end
  bridge.write(path, table.concat(strings))
end

local function each_image(doc, visit)
  if doc.walk then return doc:walk({ Image = visit }) end
  pandoc.walk_block(pandoc.Div(doc.blocks), { Image = visit })
end

function bridge.fill_bag(folder)
  local strings = strings_in(folder .. 'media')
  for at = 1, #strings, 3 do
    pandoc.mediabag.insert(strings[at], strings[at + 1], strings[at + 2])
  end
end

-- Gives the resource path and the media. The bag lists some under a name of its own, which finds nothing.
function bridge.give_state(folder, doc)
  local strings, names, contents = { table.concat(PANDOC_STATE.resource_path, '\n') }, {}, {}
  local function add(name, mime, content)
    if not content or names[name] then return end
    names[name], contents[content] = true, true
    table.move({ name, mime, content }, 1, 3, #strings + 1, strings)
  end
  local function look_up(name) add(name, pandoc.mediabag.lookup(name)) end
  if pandoc.mediabag.list()[1] then
    each_image(doc, function(image) look_up(image.src) end)
    local given = strings_in(folder .. 'media')
    for at = 1, #given, 3 do
      look_up(given[at])
    end
    for name, mime, content in pandoc.mediabag.items() do
      if not contents[content] or not name:find(':/') and pandoc.mediabag.lookup(name) then add(name, mime, content) end
    end
  end
  write_parcel(folder .. 'state', strings)
end

function bridge.take_tree(folder) return pandoc.read(bridge.read(folder .. 'tree.json'), 'json') end

function bridge.give_tree(folder, doc) bridge.write(folder .. 'out.json', pandoc.write(doc, 'json')) end

-- One document with a Div for each snippet that could be read, whose id is also the key of its metadata.
function bridge.read_snippets(folder)
  local strings, blocks, meta = strings_in(folder .. 'snippets'), {}, {}
  for at = 1, #strings, 2 do
    local is_read, doc = pcall(pandoc.read, strings[at], strings[at + 1])
    local id = tostring(at // 2)
    if is_read then
      blocks[#blocks + 1] = pandoc.Div(doc.blocks, pandoc.Attr(id))
      meta[id] = next(doc.meta) and pandoc.MetaMap(doc.meta)
    end
  end
  return pandoc.Pandoc(blocks, meta)
end

-- Lua can only read the state, so its type is taught to ask `told` first.
function bridge.tell(told)
  local state_type = debug.getmetatable(PANDOC_STATE)
  local field = state_type.__index
  function state_type.__index(state, key)
    local value = told(key)
    if value then return type(value) == 'table' and pandoc.List:new({ table.unpack(value) }) or value end
    if type(field) == 'table' then return field[key] end
    return field(state, key)
  end
end

-- A copy of a reader's or writer's options, which `make` makes.
function bridge.with_extensions(make, options, spec)
  local all, names = pandoc.format.extensions(spec:match('^[^+-]+')), {}
  for sign, name in spec:gmatch('([+-])([^+-]+)') do
    all[name] = sign == '+' or (spec .. '+'):find('%+' .. name .. '[+-]') ~= nil
  end
  for name, is_on in pairs(all) do
    if is_on then names[#names + 1] = name end
  end
  options = make(options)
  options.extensions = names
  return make(options)
end

-- The rest are filters, for a pandoc run of its own.

-- `from` is empty unless another reader stood in for the job's.
function bridge.user_filter(_, script, loadable, from, output_file, ...)
  local told = { input_files = { ... }, output_file = output_file }
  bridge.tell(function(key) return told[key] end)
  local knows_reader, options = pcall(bridge.with_extensions, pandoc.ReaderOptions, PANDOC_READER_OPTIONS, from)
  if knows_reader then PANDOC_READER_OPTIONS = options end
  PANDOC_SCRIPT_FILE = script
  local chunk, fault = loadfile(loadable)
  return chunk or error(fault, 0)
end

function bridge.after_reader(folder)
  if pandoc.mediabag.list()[1] then return { { Pandoc = function(doc) bridge.give_state(folder, doc) end } } end
  bridge.give_state(folder)
  return {}
end

function bridge.before_filters(folder)
  bridge.fill_bag(folder)
  local function Pandoc(stand_in)
    bridge.write(folder .. 'log-start', #PANDOC_STATE.log)
    local doc = bridge.take_tree(folder)
    for _, key in ipairs({ 'bibliography', 'csl', 'citation-abbreviations' }) do
      if stand_in.meta[key] then doc.meta[key] = stand_in.meta[key] end
    end
    return doc
  end
  return { { Pandoc = Pandoc } }
end

local COPY_INPUT =
  'const fs = require("fs"), json = fs.readFileSync(0); fs.writeFileSync(process.argv[1], json); process.stdout.write(json)'

function bridge.after_filters(folder, node)
  local function Pandoc(doc)
    bridge.write(folder .. 'log-end', #PANDOC_STATE.log)
    bridge.give_state(folder, doc)
    if pandoc.write then
      bridge.give_tree(folder, doc)
    else
      pandoc.utils.run_json_filter(doc, node, { '-e', COPY_INPUT, folder .. 'out.json' })
    end
    pandoc.mediabag.empty()
    return pandoc.Pandoc({})
  end
  return { { Pandoc = Pandoc } }
end

function bridge.before_writer(folder, mark)
  bridge.fill_bag(folder)
  local function Link(link)
    if link.classes[1] ~= mark then return nil end
    table.remove(link.classes, 1)
    return pandoc.Image(link.content, link.target, link.title, link.attr)
  end
  return mark and { { Link = Link } } or {}
end

function bridge.snippets(folder)
  return { { Pandoc = function() return bridge.read_snippets(folder) end } }
end

return bridge
