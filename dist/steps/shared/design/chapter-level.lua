-- The highest level of heading in use, which is that of the chapters.
local function highest_in(blocks)
  local highest = 9
  for _, block in ipairs(blocks) do
    local tag = block.t
    highest = math.min(highest, tag == 'Header' and block.level or tag == 'Div' and highest_in(block.content) or 9)
  end
  return highest
end

return highest_in
