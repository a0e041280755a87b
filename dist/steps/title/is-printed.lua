-- Whether a title would be printed, and first: the template is filled in with a word that no document has.
local job = ...
local document = job.require('steps/shared/lua/document.lua')
local items_of = job.require('steps/shared/lua/metadata-items.lua')
local WORD = 'PANPRESSTITLE'

local function without(text, patterns)
  for _, pattern in ipairs(patterns) do
    text = text:gsub(pattern, '')
  end
  return text
end

local function typed(meta, name)
  local texts = {}
  for index, item in ipairs((items_of(meta[name]))) do
    texts[index] = document.typed(item)
  end
  return table.concat(texts, '\n')
end

local TEX_COMMENTS = { '%f[\\%%]%%[^\n]*', '\\iffalse.-\\fi%f[%A]' }

local function prints_in_latex(text)
  local preamble, body = without(text, TEX_COMMENTS):match('^(.-)\\begin{document}(.*)$')
  if not body then return false end
  local shown =
    { '\\title%s*%b{}', '\\hypersetup%s*%b{}', '\\mark%a+%s*%b{}', '\\fancy%a+%s*%b[]%s*%b{}', '\\[lcr]head%s*%b{}' }
  if without(body, shown):find(WORD) then return true end
  local is_off = preamble:find('\\let%s*\\maketitle') or preamble:find('\\maketitle}?%s*{%s*}')
  for given in (preamble .. body):gmatch('\\title%s*%f[[{].-(%b{})') do
    if given:find(WORD) then return not is_off and body:find('\\maketitle') ~= nil end
  end
  return false
end

local function prints(text)
  if job.writer == 'latex' then return prints_in_latex(text) end
  if job.writer == 'typst' then
    return without(text, { '/%*.-%*/', '%f[:/]//[^\n]*', 'set%s+document%s*%b()' }):find(WORD)
  end
  return without(text, {
    '<!%-%-.-%-%->',
    '<head[%s>].-</head>',
    '<title.-</title>',
    '<script.-</script>',
    '<nav[%s>].-</nav>',
    '<[^<>]*>',
  }):find(WORD)
end

return function(meta, config)
  local is_page = job.writer:find('^html')
  -- On paper the title would come before the user's cover.
  if not is_page and (config.hasOpening or typed(meta, 'include-before'):find('%S')) then return false end
  local header = job.writer == 'latex' and without(config.header .. typed(meta, 'header-includes'), TEX_COMMENTS) or ''
  if header:find('\\maketitle') or header:find('\\AtBeginDocument%s*{%s*\\in') or header:find('titlepage}') then
    return false
  end
  if not config.template then return true end
  -- Where Lua cannot fill a template in, a heading that stays is the lesser harm.
  if not pandoc.write or job.writer == 'docx' or job.writer == 'odt' then return false end
  local probe = pandoc.Pandoc({}, meta):walk({})
  probe.meta.title, probe.meta.pagetitle = WORD, '-'
  local is_written, text = pcall(pandoc.write, probe, job.writer, PANDOC_WRITER_OPTIONS)
  return is_written and prints(text) and true or false
end
