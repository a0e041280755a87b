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

-- Hides the tags in comments, and in the text of scripts, behind a byte that HTML never holds.
local function shielded(html)
  local function hide(opening, inside) return opening .. inside:gsub('<', '\1') end
  return (html:gsub('(<!%-%-)(.-%-%->)', hide):gsub('(<script[^>]*>)(.-</script)', hide))
end

-- `address(kind, url)` returns another address, nil to keep it, or false where the file is missing and must not be asked for.
-- `anchor(id, attribute)` is told of each anchor.
return function(html, address, anchor)
  return (
    shielded(html)
      :gsub('<(%a%w*)(%s[^>]*)>', function(tag, attributes)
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
          return (
            value:gsub('([^%s,]+)([^,]*)', function(url, size) return (changed(kinds[name], url) or url) .. size end)
          )
        end)
        return missing and tag:lower() == 'img' and '' or '<' .. tag .. attributes .. '>'
      end)
      :gsub('\1', '<')
  )
end
