-- Reads sources and metadata files as pandoc's command line does.
local bridge, state = ...
local reading = {}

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

local function has(text, part) return text:find(part, 1, true) end

-- The text as the command line hands it to a reader.
local function source_text(path, how)
  local text = bridge.read(path)
  if text:sub(1, 3) == '\u{feff}' then text = text:sub(4) end
  if has(text, '\r') then text = text:gsub('\r', '') end
  assert(utf8.len(text) and text:sub(1, 3) ~= '\u{feff}', 'the encoding is for pandoc to judge')
  if not how.keepsTabs and has(text, '\t') then
    text = text:gsub('[^\n]+', function(line) return without_tabs(line, how.fields.tab_stop or 4) end)
  end
  return (text == '' or text:sub(-1) == '\n') and text or text .. '\n'
end

local function names_files(text)
  for word in ('input include import subfile package graphicspath :file: :url: setupfile iframe .so'):gmatch('%S+') do
    if has(text, word) then return true end
  end
end

-- Whether the result may depend on more than the text. In Markdown, only raw TeX opens files.
local function opens_files(text, is_markdown)
  if not is_markdown then return names_files(text:lower()) end
  for command in (has(text, '\\') and text or ''):gmatch('\\(%a+)') do
    if names_files(command) then return true end
  end
end

-- The fields of a metadata file, by way of a document that has nothing else.
function reading.metadata_in(path, from, options)
  local text = '\n' .. bridge.read(path):gsub('^%-%-%-\n', ''):gsub('\n[-.][-.][-.]%s*$', '\n')
  assert(utf8.len(text) and not text:find('\n[-.][-.][-.]') and not text:find('[\r\t]') and not has(text, '\u{feff}'))
  assert(not opens_files(text, true), 'the metadata may include files')
  local before, messages = state.get(), #PANDOC_STATE.log
  local doc = pandoc.read('---\n#' .. text .. '\n---\n', from, options)
  assert(#doc.blocks == 0 and #PANDOC_STATE.log == messages, 'the metadata are for pandoc to judge')
  state.set(before)
  return doc.meta
end

local function format_of(how)
  local can_have_ids = how.needsIds and pandoc.format.all_extensions(how.from:match('^[^+-]+'))
  if not (can_have_ids and pandoc.List(can_have_ids):includes('auto_identifiers')) then return how.from end
  return how.from .. '+auto_identifiers'
end

local kept = {}

function reading.document_of(order, options)
  local how, sources, texts = order.reading, {}, {}
  if how.isZip then return pandoc.read(bridge.read(order.sources[1].path), format_of(how), options) end
  for index, source in ipairs(order.sources) do
    sources[index] = { name = source.name, text = source_text(source.path, how) }
    texts[index] = sources[index].text .. '\n'
  end
  local text = table.concat(texts)
  -- A direct run reads a source again for each of its formats.
  local can_keep = how.isMarkdown and not sources[2] and not opens_files(text, true)
  if can_keep and kept.text == text and kept.key == order.readingKey then
    state.set(kept.state)
    return kept.doc:clone()
  end
  assert(how.isNamed or not opens_files(text, how.isMarkdown), 'the source may include others')
  local doc = pandoc.read(how.isNamed and sources or text, format_of(how), options)
  assert(how.isNamed or not sources[2] or #PANDOC_STATE.log == 0, 'only pandoc knows the places of its messages')
  kept = can_keep and { text = text, key = order.readingKey, doc = doc:clone(), state = state.get() } or {}
  return doc
end

return reading
