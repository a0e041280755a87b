-- Makes images of the fields that name pictures, and inlines of headers and footers, and tells the other fields.
local COMMANDS = {
  { '\\pageref%*?{LastPage}', 'pages' },
  { '\\thepage', 'page' },
  { '\\leftmark', 'chapter' },
  { '\\rightmark', 'chapter' },
  { '\\thetitle', 'title' },
  { '\\theauthor', 'author' },
  { '\\thedate', 'date' },
}

return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local items_of = job.require('steps/shared/lua/metadata-items.lua')

  local function inlines_of(value)
    if type(value) ~= 'table' then return document.words(document.typed(value)) end
    local is_blocks = value[1] and (value[1].t == 'Para' or value[1].t == 'Plain')
    return is_blocks and pandoc.utils.blocks_to_inlines(document.from(value, 1)) or document.from(value, 1)
  end

  -- Eisvogel's users write LaTeX here. What changes from page to page becomes an empty span of its name.
  local function running(value)
    local typed = document.typed(value)
    if not typed:find('\\%a') then return inlines_of(value) end
    typed = typed:gsub('%f[\\%%&#_][%%&#_]', '\\%0')
    for _, command in ipairs(COMMANDS) do
      typed = typed:gsub(command[1], '\\href{panpress:' .. command[2] .. '}{x}')
    end
    local is_read, doc = pcall(pandoc.read, typed, 'latex')
    return pandoc.walk_inline(pandoc.Span(is_read and pandoc.utils.blocks_to_inlines(doc.blocks) or {}), {
      Link = function(link)
        local name = link.target:match('^panpress:(%a+)')
        return name and pandoc.Span({}, pandoc.Attr('', { 'panpress-field', name }))
      end,
    }).content
  end

  local function as_data(value)
    if document.is_map(value) then
      local map = {}
      for key, item in pairs(value) do
        if type(key) == 'string' then map[key] = document.typed(item) end
      end
      return map
    end
    local items = value == false and { false } or items_of(value)
    for index, item in ipairs(items) do
      items[index] = document.typed(item)
    end
    return items[1] and items or nil
  end

  return {
    start = function(doc)
      local meta, fields, is_changed = doc.meta, {}, false
      for _, name in ipairs(config.names) do
        fields[name] = as_data(meta[name])
      end
      job.emit('design', { fields = fields })
      for _, name in ipairs(config.pictures) do
        local path = config.moved[name] or document.typed(meta[name] or nil):gsub('\\_', '_')
        if path ~= '' then
          meta[name], is_changed =
            pandoc.MetaInlines({
              pandoc.Image({}, (path:gsub('[%% #?]', function(mark) return ('%%%02X'):format(mark:byte()) end))),
            }), true
        end
      end
      for _, name in ipairs(config.running) do
        local value = config.moved[name] or meta[name]
        if value then
          meta[name], is_changed = pandoc.MetaInlines({ pandoc.Span(running(value)) }), true
        end
      end
      return is_changed and pandoc.Pandoc(doc.blocks, meta) or nil
    end,
  }
end
