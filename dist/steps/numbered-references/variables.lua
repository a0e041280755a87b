-- The variables of pandoc-crossref: from the metadata, else from its own file of settings, else by the language.
local job = ...
local document = job.require('steps/shared/lua/document.lua')
local items_of = job.require('steps/shared/lua/metadata-items.lua')

local CAPTION = '$$%sTitle$$ $$i$$$$titleDelim$$ $$t$$'
local DEFAULTS = {
  titleDelim = ':',
  chapDelim = '.',
  rangeDelim = '-',
  refDelim = ', ',
  secHeaderDelim = ' ',
  ccsDelim = ', ',
  ccsLabelSep = '\u{a0}—\u{a0}',
  figureTemplate = CAPTION:format('figure'),
  tableTemplate = CAPTION:format('table'),
  listingTemplate = CAPTION:format('listing'),
  prefixTemplate = '$$p$$\u{a0}$$i$$',
}

-- Text from the command line is not parsed, and may hold a template's variables.
local function inlines_of_text(text)
  local inlines = {}
  for plain, name in (text:gsub('&nbsp;', '\u{a0}'):gsub('&#32;', ' ') .. '$$$$'):gmatch('(.-)%$%$(.-)%$%$') do
    for word, space in plain:gmatch('([^ ]*)( ?)') do
      if word ~= '' then inlines[#inlines + 1] = pandoc.Str(word) end
      if space ~= '' then inlines[#inlines + 1] = pandoc.Space() end
    end
    if name ~= '' then inlines[#inlines + 1] = pandoc.Math('DisplayMath', name) end
  end
  return inlines
end

local function inlines_of(value)
  if type(value) ~= 'table' then return inlines_of_text(tostring(value)) end
  local first = value[1] and value[1].t
  local is_blocks = first == 'Para' or first == 'Plain' or first == 'Header'
  return is_blocks and pandoc.utils.blocks_to_inlines(document.from(value, 1)) or document.from(value, 1)
end

return function(meta, config)
  local is_read, file = pcall(pandoc.read, '---\n#\n' .. (config.yaml or '') .. '\n---\n', 'markdown')
  local words =
    job.require('steps/numbered-references/words.lua')(config.lang or document.text(meta.lang), config.terms)
  local variables = {}

  function variables.given(name)
    if meta[name] ~= nil then return meta[name] end
    if is_read then return file.meta[name] end
  end

  -- True, false, or nil where it is not set.
  function variables.switch(name)
    local value = variables.given(name)
    if value == nil then return nil end
    return (document.text(value) or 'false'):lower() ~= 'false'
  end

  function variables.text(name) return document.text(variables.given(name)) end

  -- Of a list of forms, that for `count` things.
  function variables.inlines(name, count)
    local value = variables.given(name)
    local forms = value ~= nil and items_of(value) or words[name] or { DEFAULTS[name] }
    local form = forms[math.min(count or 1, #forms)]
    return form and inlines_of(form) or {}
  end

  function variables.filled(template, values)
    local function fill(formula)
      if formula.mathtype == 'DisplayMath' then return values[formula.text] or variables.inlines(formula.text) end
    end
    return pandoc.walk_inline(pandoc.Span(variables.inlines(template)), { Math = fill }).content
  end

  return variables
end
