-- Puts remote styles and bibliographies into the media bag, where citeproc finds them, and drops those that failed.
local KINDS = {
  { 'csl', 'style' },
  { 'citation-style', 'style' },
  { 'citation-abbreviations', 'abbreviations' },
  { 'bibliography', 'bibliography' },
}

return function(job, config)
  local fetched = job.require('steps/remote-files/fetched-files.lua')(config.files)

  local function local_style(name)
    for _, folder in ipairs(config.style_folders) do
      local file = name:match('%.') and name or name .. '.csl'
      local content = job.read((file:match('^/') or file:match('^%a:')) and file or folder .. '/' .. file)
      if content then return content end
    end
  end

  -- Most journals' styles only name another. Pandoc seeks that on disk by its last part before it fetches it.
  local function has_parent_if_any(style)
    local link = style:match('<link[^>]-rel="independent%-parent"[^>]*>')
    local parent = link and link:match('href="([^"]*)"')
    if not (parent and fetched.is_remote(parent)) or local_style(parent:match('[^/]*$')) then return true end
    return fetched.bag(parent, 'style') ~= false
  end

  -- Returns the value for citeproc, or nil to drop it.
  local function settle(address, value, kind)
    if not fetched.is_remote(address) then
      return (kind ~= 'style' or has_parent_if_any(local_style(address) or '')) and value or nil
    end
    -- Pandoc tells a bibliography's format by the end of its name.
    local name = address .. ((config.files[address] or {}).suffix or '')
    local content = fetched.bag(address, kind, name)
    if content == false or content and kind == 'style' and not has_parent_if_any(content) then return nil end
    return pandoc.MetaString(name)
  end

  return {
    finish = function(doc)
      for _, pair in ipairs(KINDS) do
        local key, kind = pair[1], pair[2]
        doc.meta[key] = fetched.map_addresses(
          doc.meta[key],
          function(address, value) return settle(address, value, kind) end
        )
      end
      fetched.stop_if_waiting()
      return doc
    end,
  }
end
