-- Finds the addresses and anchors in a piece of raw HTML.
local KINDS = {
  a = { href = 'link' },
  area = { href = 'link' },
  audio = { src = 'markup' },
  embed = { src = 'markup' },
  iframe = { src = 'link' },
  img = { src = 'markup', srcset = 'markup' },
  link = { href = 'markup' },
  object = { data = 'markup' },
  script = { src = 'markup' },
  source = { src = 'markup', srcset = 'markup' },
  track = { src = 'markup' },
  video = { src = 'markup', poster = 'markup' },
}

-- Calls `change(name, value)` for each attribute, and puts what it returns in the value's place.
local function map_attributes(text, change)
  local parts, at = {}, 1
  while true do
    local _, opened, name = text:find('%s([%w:-]+)%s*=%s*', at)
    if not opened then break end
    local written = text:match('^"[^"]*"', opened + 1)
      or text:match("^'[^']*'", opened + 1)
      or text:match('^%S*', opened + 1)
    local value = (written:match('^["\'](.*)["\']$') or written):gsub('&amp;', '&')
    local changed = change(name:lower(), value)
    parts[#parts + 1] = text:sub(at, opened)
    parts[#parts + 1] = changed and changed ~= value and '"' .. changed:gsub('&', '&amp;'):gsub('"', '%%22') .. '"'
      or written
    at = opened + #written + 1
  end
  return table.concat(parts) .. text:sub(at)
end

local HOLDS_TEXT = { script = true, style = true, textarea = true }

-- The position of the `>` that ends the tag whose attributes start at `from`. One inside quotes does not.
local function tag_end(html, from)
  while true do
    local at, _, mark = html:find('([=>])', from)
    if mark ~= '=' then return at end
    local _, last = html:find('^%s*"[^"]*"', at + 1)
    last = last or select(2, html:find("^%s*'[^']*'", at + 1))
    from = (last or at) + 1
  end
end

-- Calls `change(name, attributes)` for each start tag outside comments and scripts, and puts its result in the tag's place.
local function map_tags(html, change)
  local parts, done, from = {}, 0, 1
  while true do
    local at = html:find('<[%a!]', from)
    if not at then return table.concat(parts) .. html:sub(done + 1) end
    local name = html:match('^<(%a[%w:-]*)', at)
    local last = name and tag_end(html, at + #name + 1)
    if last then
      parts[#parts + 1] = html:sub(done + 1, at - 1) .. change(name, html:sub(at + #name + 1, last - 1))
      done = last
      from = HOLDS_TEXT[name:lower()] and (html:find('</' .. name, last, true) or #html) or last
    else
      from = html:sub(at, at + 3) == '<!--' and (html:find('-->', at, true) or #html) or at + 1
    end
  end
end

-- `address(kind, url)` returns another address, nil to keep it, or false where the file is missing and must not be asked for.
-- `anchor(id, attribute)` is told of each anchor.
return function(html, address, anchor)
  return map_tags(html, function(tag, attributes)
    local kinds, missing = KINDS[tag:lower()] or {}, false
    if tag:lower() == 'link' and not (attributes:find('stylesheet') or attributes:find('icon')) then kinds = {} end
    local function changed(kind, url)
      local to = address(kind, url)
      missing = missing or to == false
      return to == false and 'data:,' or to
    end
    attributes = map_attributes(attributes, function(name, value)
      if name == 'id' or (name == 'name' and tag:lower() == 'a') then anchor(value, name) end
      if not kinds[name] then return nil end
      if name ~= 'srcset' or value:find('data:') then return changed(kinds[name], value) end
      return (value:gsub('([^%s,]+)([^,]*)', function(url, size) return (changed(kinds[name], url) or url) .. size end))
    end)
    return missing and tag:lower() == 'img' and '' or '<' .. tag .. attributes .. '>'
  end)
end
