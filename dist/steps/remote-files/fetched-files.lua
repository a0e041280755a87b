-- What the host has fetched. `files` has, by address, a file of the scratch folder, or false where the fetch failed.
local job = ...
local items_of = job.require('steps/shared/lua/metadata-items.lua')

local function text_of(value)
  -- Markdown's smart punctuation has been at a URL in the front matter.
  local text = type(value) == 'string' and value or pandoc.utils.stringify(value)
  return (text:gsub('\u{2014}', '---'):gsub('\u{2013}', '--'):gsub('\u{2026}', '...'))
end

return function(files)
  local fetched = {}
  local is_waiting = false

  -- Returns the content and its type; false for a failure; nil where the host has yet to fetch it.
  function fetched.take(address, kind)
    job.emit('remote', { address = address, kind = kind })
    local entry = files[address]
    is_waiting = is_waiting or entry == nil
    if not entry then return entry end
    return job.read(job.scratch .. '/' .. entry.file), entry.mime
  end

  -- Pandoc looks in its media bag before it goes to the network.
  function fetched.bag(address, kind, name)
    local content, mime = fetched.take(address, kind)
    if content then pandoc.mediabag.insert(name or address, mime, content) end
    return content
  end

  -- Ends the run before a native pandoc fetches by itself. The host fetches, and runs it again.
  function fetched.stop_if_waiting()
    if is_waiting then error('the address of a remote file differs each time that pandoc reads the document', 0) end
  end

  function fetched.is_remote(address)
    return address:lower():match('^https?://') ~= nil or address:match('^//[^/?]') ~= nil
  end

  -- Changes a metadata field that holds one address or a list. `change` returns the new value, or nil to drop it.
  function fetched.map_addresses(field, change)
    if not field then return field end
    local items, is_list = items_of(field)
    if not is_list then return change(text_of(field), field) end
    local kept = {}
    for _, item in ipairs(items) do
      kept[#kept + 1] = change(text_of(item), item)
    end
    return pandoc.MetaList(kept)
  end

  return fetched
end
