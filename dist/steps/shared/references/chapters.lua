-- Knows which part of a combined document came from which source, by the blocks that boundaries.lua has left.
local job = ...
local chapters = {}

local function boundary(block)
  return block.t == 'RawBlock' and block.format == 'panpress-boundary' and tonumber(block.text)
end

chapters.boundary = boundary

-- Returns a function that adds to a list the boundaries up to a source's that it has not added before. A source without
-- blocks begins where the next one does.
function chapters.boundary_adder()
  local latest = 1
  return function(number, blocks)
    while latest < number do
      latest = latest + 1
      blocks[#blocks + 1] = pandoc.RawBlock('panpress-boundary', tostring(latest))
    end
    return blocks
  end
end

local function holds_boundary(block)
  if block.t ~= 'Div' then return false end
  for _, inner in ipairs(block.content) do
    if boundary(inner) or holds_boundary(inner) then return true end
  end
  return false
end

local function anchor(id) return pandoc.Span({}, pandoc.Attr(id)) end

local function append(blocks, more)
  for _, block in ipairs(more) do
    blocks[#blocks + 1] = block
  end
end

-- The id of what opens the chapter whose boundary is at `index`. A heading or a paragraph without one gets `spare`.
local function opening_id(blocks, index, spare)
  repeat
    index = index + 1
  until not blocks[index] or blocks[index].t ~= 'RawBlock' or boundary(blocks[index])
  local first = blocks[index]
  if first and first.t == 'Para' and first.content[1] and first.content[1].t ~= 'Image' then
    first.content = { anchor(spare), table.unpack(first.content) }
    return spare
  end
  if not first or (first.t ~= 'Header' and first.t ~= 'Div') then return nil end
  if first.identifier == '' then first.identifier = spare end
  return first.identifier
end

-- Returns the blocks with a boundary for the first source too, and for each source:
--   start   the id that a link to it leads to, if `spare_ids` asks for one
--   scope   the file's name and `__`, where pandoc has put that before its ids, as it does under `file-scope`
--   ids     for each heading, from the id that it would have in that file alone to the one that it has here
--   aliases likewise from its other ids, if `has_aliases`
function chapters.survey(blocks, spare_ids, has_aliases)
  local found, titles, current, ids_of = {}, {}, nil, nil

  local function note(heading)
    local id, title = heading.identifier, pandoc.utils.stringify(heading):lower():gsub('%p', '')
    titles[id] = title
    current.scope = current.scope or id:match('^.-%.%w+__') or id:match('^.-md__') or id:match('^.-markdown__')
    -- Pandoc numbers a repeated title through all files: the second file's "intro" has become "intro-1".
    local base = id:match('^(.+)%-%d+$')
    if not base or titles[base] ~= title then base = id end
    local own, count = base, 0
    while current.ids[own] do
      count = count + 1
      own = base .. '-' .. count
    end
    current.ids[own] = id
    for _, alias in ipairs(has_aliases and ids_of(heading) or {}) do
      current.aliases[alias] = current.aliases[alias] or id
    end
  end

  local function visit(list)
    local visited = {}
    for index, block in ipairs(list) do
      local number = boundary(block)
      visited[#visited + 1] = block
      if number then
        local spare = spare_ids[number]
        ids_of = job.require('steps/shared/lua/heading-ids.lua')()
        current = { ids = {}, aliases = {}, start = spare and opening_id(list, index, spare) }
        found[number] = current
        if spare and not current.start then
          current.start = spare
          visited[#visited + 1] = pandoc.Plain({ anchor(spare) })
        end
      elseif block.t == 'Header' then
        note(block)
      elseif block.t == 'Div' then
        block.content = visit(block.content)
      end
    end
    return visited
  end

  local all = { pandoc.RawBlock('panpress-boundary', '1') }
  append(all, blocks)
  return visit(all), found
end

-- Runs a filter over the blocks, calls `enter(number)` where a source begins, and removes the boundaries.
function chapters.walk(blocks, filter, enter)
  local walked, waiting = {}, {}
  local function flush()
    if #waiting > 0 then append(walked, pandoc.walk_block(pandoc.Div(waiting), filter).content) end
    waiting = {}
  end
  for _, block in ipairs(blocks) do
    if boundary(block) then
      flush()
      enter(boundary(block))
    elseif holds_boundary(block) then
      flush()
      block.content = chapters.walk(block.content, filter, enter)
      walked[#walked + 1] = block
    else
      waiting[#waiting + 1] = block
    end
  end
  flush()
  return walked
end

return chapters
