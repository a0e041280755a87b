-- Turns `[@fig:a; @fig:b; @tbl:c]` into "figs. 1, 2, tbl. 1".
local job = ...
local document = job.require('steps/shared/lua/document.lua')
local fields = job.require('steps/numbered-references/fields.lua')
local letters = pandoc.text or require('text')

local PREFIXES = { fig = 'figPrefix', tbl = 'tblPrefix', lst = 'lstPrefix', eq = 'eqnPrefix', sec = 'secPrefix' }

local citing = {}

-- The kind and the label that a citation's key means, if it means one.
function citing.label_of(key)
  local kind, rest = key:match('^(%a%l+)(:.+)$')
  if kind and PREFIXES[kind:lower()] then return kind:lower(), kind:lower() .. rest end
end

local function text_of(inlines) return pandoc.utils.stringify(pandoc.Span(inlines)) end

local function capitalised(inlines)
  local function upper(word) return pandoc.Str(letters.upper(letters.sub(word.text, 1, 1)) .. letters.sub(word.text, 2)) end
  return pandoc.walk_inline(pandoc.Span(inlines), { Str = upper }).content
end

-- Neighbours of one kind form a group, until one brings a prefix of its own. `is_ours` tells them from other citations.
local function groups_of(citations, is_ours)
  local groups = {}
  for _, citation in ipairs(citations) do
    local kind = is_ours(citation.id) and citing.label_of(citation.id) or nil
    local group, prefix = groups[#groups], text_of(citation.prefix)
    local is_new = not group or group.kind ~= kind or kind and prefix ~= '' and prefix ~= text_of(group[1].prefix)
    if is_new or (kind and (citation.mode == 'SuppressAuthor') ~= (group[1].mode == 'SuppressAuthor')) then
      groups[#groups + 1] = { kind = kind }
    end
    table.insert(groups[#groups], citation)
  end
  return groups
end

local function follows(entry, earlier)
  local one, other = entry.target, earlier.target
  if not (one and other and one.count and other.count) or #entry.suffix + #earlier.suffix > 0 then return false end
  return one.chapter == other.chapter and one.count == other.count + 1
end

-- `find(label)` gives a target, or nil and reports it.
function citing.new(variables, find, is_linked)
  local function delimiter(name, otherwise)
    if variables.given(name) == nil and otherwise then return delimiter(table.unpack(otherwise)) end
    local inlines = variables.inlines(name)
    if name == 'rangeDelim' or variables.given(name) == nil then return inlines end
    -- YAML takes the spaces from around "and".
    local before = text_of(inlines):find('^[%a\128-\255&]') and { pandoc.Space() } or {}
    return document.joined(before, inlines, text_of(inlines):find(' $') and {} or { pandoc.Space() })
  end

  local function shown(entry)
    local target = entry.target
    if not target then return { pandoc.Strong({ pandoc.Str('¿' .. entry.label .. '?') }) } end
    local part = target.letter and { pandoc.Str('\u{a0}(' .. target.letter .. ')') } or {}
    return document.joined(fields.reference(target.whole or target, is_linked), part, entry.suffix)
  end

  local function entries_of(group)
    local entries = {}
    for index, citation in ipairs(group) do
      local _, label = citing.label_of(citation.id)
      local target, place = find(label, citation.id)
      entries[index] =
        { label = label, target = target, suffix = citation.suffix, place = (place or 1e9) + index / 1e4 }
    end
    table.sort(entries, function(one, other) return one.place < other.place end)
    return entries
  end

  local function ranges_of(entries)
    local ranges, first = {}, 1
    while entries[first] do
      local last = first
      while entries[last + 1] and follows(entries[last + 1], entries[last]) do
        last = last + 1
      end
      if last == first + 1 then last = first end
      local tail = last > first and document.joined(delimiter('rangeDelim'), shown(entries[last])) or {}
      ranges[#ranges + 1], first = document.joined(shown(entries[first]), tail), last + 1
    end
    return ranges
  end

  local function group_of(group)
    local first, entries, numbers = group[1], entries_of(group), {}
    local ranges = ranges_of(entries)
    for index, range in ipairs(ranges) do
      local between = index < #ranges and delimiter('refDelim')
        or #ranges == 2 and delimiter('pairDelim', { 'lastDelim', { 'refDelim' } })
        or delimiter('lastDelim', { 'refDelim' })
      numbers = document.joined(numbers, index > 1 and between or {}, range)
    end
    if #first.prefix > 0 then return document.joined(first.prefix, { pandoc.Str('\u{a0}') }, numbers) end
    local name = PREFIXES[group.kind]
    local prefix = variables.inlines(name, #entries)
    local is_name = #entries == 1 and entries[1].target and entries[1].target.is_name
    if first.mode == 'SuppressAuthor' or is_name or text_of(prefix) == '' then return numbers end
    if first.id:find('^%u') then
      local own = name:gsub('^%l', string.upper)
      prefix = variables.given(own) ~= nil and variables.inlines(own, #entries) or capitalised(prefix)
    end
    local template = variables.given(name .. 'Template') ~= nil and name .. 'Template' or 'prefixTemplate'
    return variables.filled(template, { p = prefix, i = numbers })
  end

  local function others_of(group)
    local keys = {}
    for index, citation in ipairs(group) do
      keys[index] = '@' .. citation.id
    end
    return { pandoc.Cite(document.words('[' .. table.concat(keys, '; ') .. ']'), document.from(group, 1)) }
  end

  return function(cite, is_ours)
    local groups, inlines = groups_of(cite.citations, is_ours), {}
    if #groups == 1 and not groups[1].kind then return nil end
    for index, group in ipairs(groups) do
      inlines = document.joined(
        inlines,
        index > 1 and delimiter('refDelim') or {},
        (group.kind and group_of or others_of)(group)
      )
    end
    return inlines
  end
end

return citing
