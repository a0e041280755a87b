-- The ids that GitHub and pandoc's Markdown make of a heading's words, GitHub's first.
local lower = (pandoc.text or require('text')).lower

-- Lua knows no classes beyond ASCII. These are the stretches of Unicode that hold punctuation and symbols.
local NO_LETTERS = {
  { 0xA0, 0xA9 },
  { 0xAB, 0xB4 },
  { 0xB6, 0xB9 },
  { 0xBB, 0xBF },
  { 0xD7, 0xD7 },
  { 0xF7, 0xF7 },
  { 0x2000, 0x2BFF },
  { 0x3000, 0x3004 },
  { 0x3008, 0x3020 },
  { 0xFF00, 0xFF0F },
  { 0xFF1A, 0xFF20 },
  { 0x1F000, 0x1FFFF },
}

local function letter_or_nothing(character)
  local code = utf8.codepoint(character)
  for _, stretch in ipairs(NO_LETTERS) do
    if code >= stretch[1] and code <= stretch[2] then return '' end
  end
end

return function(heading)
  local text = lower(pandoc.utils.stringify(heading)):gsub('\u{a0}', ' ')
  -- Pandoc's Markdown makes dashes of hyphens, and GitHub does not.
  local typed = text:gsub('\u{2014}', '---'):gsub('\u{2013}', '--')
  local function letters(words) return words:gsub('[\194-\244][\128-\191]*', letter_or_nothing) end
  local function github(words) return (letters(words):gsub('[^%w\128-\255_ -]', ''):gsub(' ', '-')) end
  local own = letters(text:gsub('%-%-+', ''):gsub('%.%.%.', '')):gsub('[^%w\128-\255_ .-]', ''):gsub('\u{fe0f}', '')
  own = own:gsub('^[^%a\128-\255]+', ''):gsub(' +$', ''):gsub(' +', '-')
  return { github(text), own ~= '' and own or 'section', github(typed) }
end
