-- The raw TeX that has a meaning in other formats too.
local PAGE_BREAKS = { newpage = true, pagebreak = true, clearpage = true, cleardoublepage = true }
local MATHEMATICS =
  { equation = true, align = true, gather = true, multline = true, eqnarray = true, displaymath = true }

local raw_tex = {}

function raw_tex.is_tex(raw) return raw.format == 'tex' or raw.format == 'latex' end

function raw_tex.is_page_break(raw) return PAGE_BREAKS[raw.text:match('^%s*\\(%a+)[%s{}]*$')] end

-- Pandoc's Markdown leaves `\begin{equation}` as raw TeX, though its LaTeX reader knows it for a formula.
function raw_tex.as_formula(raw)
  if not MATHEMATICS[raw.text:match('^%s*\\begin{(%a+)')] then return nil end
  local is_read, doc = pcall(pandoc.read, (raw.text:gsub('\\label%b{}', '')), 'latex')
  local inlines = is_read and pandoc.utils.blocks_to_inlines(doc.blocks) or {}
  if #inlines ~= 1 or inlines[1].t ~= 'Math' then return nil end
  return raw.t == 'RawBlock' and pandoc.Para({ inlines[1] }) or inlines[1]
end

return raw_tex
