-- Puts the remote files that the writer will take in into the media bag, and takes out those that failed.
local RAW_HTML = { html = true, html4 = true, html5 = true }
local MEDIA_TAGS = { img = true, video = true, audio = true, source = true }
local PAGE_TAGS = { script = true, link = true, embed = true, iframe = true, input = true, track = true }

local function attribute(tag, name)
  local _, value = tag:match('%s' .. name .. '%s*=%s*(["\'])(.-)%1')
  value = value or tag:match('%s' .. name .. '%s*=%s*([^%s>]+)')
  return value and (value:gsub('&amp;', '&'))
end

return function(job, config)
  local fetched = job.require('steps/remote-files/fetched-files.lua')(config.files)

  -- Pandoc resolves the addresses of a remote source against its URL.
  local function is_remote(address)
    return fetched.is_remote(address)
      or (config.has_base and not address:match('^%a[%w+.-]+:') and not pandoc.mediabag.lookup(address))
  end

  local function Image(image)
    if not is_remote(image.src) then return nil end
    if config.is_page and (image.attributes.external or image.attributes['data-external']) then return nil end
    -- Before 2.14, pandoc would extract it to a path made of its address.
    local entry = config.extracts and not job.at_least('2.14') and config.files[image.src]
    local content = fetched.bag(image.src, 'image', entry and entry.file or nil)
    if content ~= false then
      image.src = entry and entry.file or image.src
    elseif config.is_page and not config.extracts then
      image.attributes['data-external'] = '1'
    else
      return pandoc.Span(image.caption, pandoc.Attr(image.identifier, { 'image' }))
    end
    return image
  end

  local function take_tag(tag, name)
    name = name:lower()
    if not (MEDIA_TAGS[name] or config.is_page and PAGE_TAGS[name]) then return nil end
    if config.is_page and attribute(tag, 'data%-external') then return nil end
    if name == 'link' and not (attribute(tag, 'rel') or ''):match('stylesheet') then return nil end
    local has_failed = false
    for _, key in ipairs({ 'src', 'href', 'poster' }) do
      local address = attribute(tag, key)
      if address and is_remote(address) and fetched.bag(address, name == 'img' and 'image' or 'file') == false then
        has_failed = true
        if not config.is_page then tag = tag:gsub('%s' .. key .. '%s*=%s*["\']?[^%s"\'>]*["\']?', '') end
      end
    end
    if not has_failed then return nil end
    if config.is_page then return '<' .. name .. ' data-external="1"' .. tag:sub(#name + 2) end
    return name == 'img' and (attribute(tag, 'alt') or ''):gsub('[&<]', { ['&'] = '&amp;', ['<'] = '&lt;' }) or tag
  end

  local function Raw(raw)
    if not RAW_HTML[raw.format] or raw.text:match('^<!%-%-.*%-%->%s*$') then return nil end
    raw.text = raw.text:gsub('(<(%a+)%s[^>]*>)', take_tag)
    return raw
  end

  local function take_stylesheets(meta)
    for _, key in ipairs({ 'css', 'stylesheet' }) do
      meta[key] = fetched.map_addresses(meta[key], function(address, value)
        if not fetched.is_remote(address) then return value end
        return fetched.bag(address, 'file') ~= false and pandoc.MetaString(address) or nil
      end)
    end
  end

  return {
    -- Not in the common walk, during which other steps still make images.
    finish = function(doc)
      local filter =
        { Image = Image, RawInline = config.takes_html and Raw or nil, RawBlock = config.takes_html and Raw or nil }
      if doc.walk then
        doc = doc:walk(filter)
      else
        doc.blocks = pandoc.walk_block(pandoc.Div(doc.blocks), filter).content
      end
      if config.takes_html then take_stylesheets(doc.meta) end
      for _, address in ipairs(config.others) do
        fetched.bag(address, 'file')
      end
      fetched.stop_if_waiting()
      return doc
    end,
  }
end
