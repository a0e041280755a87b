-- A link may use GitHub's id of a heading or pandoc's, whichever reader was used.
local job = ...
local ids_of = job.require('steps/shared/lua/heading-slugs.lua')

-- Returns a function that is given a source's headings in order, and tells the ids that each answers to.
return function()
  local used = { {}, {}, {} }
  return function(heading)
    local ids, is_made_up = ids_of(heading), pandoc.utils.stringify(heading):find('[\128-\255]')
    local own = heading.identifier
    for scheme, base in ipairs(ids) do
      is_made_up = is_made_up or own == base or own:match('^(.*)%-%d+$') == base
      local count = 0
      while used[scheme][ids[scheme]] do
        count = count + 1
        ids[scheme] = base .. '-' .. count
      end
      used[scheme][ids[scheme]] = true
    end
    -- An id that the author chose stands alone.
    return is_made_up and own ~= '' and ids or {}
  end
end
