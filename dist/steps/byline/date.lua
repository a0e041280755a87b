-- Prints `2024-03-05T10:00:00Z` as people write it, and `\today` as a date.
return function(job)
  local document = job.require('steps/shared/lua/document.lua')

  local function readable(typed)
    local day, time, rest = typed:match('^(%d%d%d%d%-%d%d%-%d%d)[Tt ](%d%d:%d%d)(.*)$')
    local seconds, zone = (rest or '?'):match('^(:?%d?%d?)%.?%d* ?([Zz%d:+-]*)$')
    if not seconds then return nil end
    local clock = time .. (seconds == ':00' and '' or seconds)
    if clock == '00:00' then return day end
    local offset = zone:find('[1-9]') and zone or ''
    return ('%s %s%s'):format(day, clock, zone ~= '' and ' UTC' .. offset or '')
  end

  return {
    start = function(doc)
      local meta = doc.meta
      local typed = document.typed(meta.date)
      local is_today = typed == '\\today' and job.writer ~= 'latex' and job.writer ~= 'beamer'
      local shown = is_today and document.text(pandoc.read(typed, 'latex').blocks[1]) or readable(typed)
      if not shown then return nil end
      meta.date, meta['date-meta'] = shown, meta['date-meta'] or shown:sub(1, 10)
      return pandoc.Pandoc(doc.blocks, meta)
    end,
  }
end
