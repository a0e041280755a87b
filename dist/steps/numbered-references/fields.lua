-- A number, and a reference to it, as each format keeps them alive. A target has its `kind`, its `id` and its number.
local job = ...
local SEQUENCES = {
  docx = { fig = 'Figure', tbl = 'Table', lst = 'Listing', eq = 'Equation' },
  odt = { fig = 'Illustration', tbl = 'Table', lst = 'Listing', eq = 'Text' },
}
-- Far above the ids of pandoc's own bookmarks.
local bookmarks = 900000000

local fields = {}

local function word(xml) return pandoc.RawInline('openxml', xml) end
local function open_document(xml) return pandoc.RawInline('opendocument', xml) end
local function field_character(type) return ('<w:r><w:fldChar w:fldCharType="%s"/></w:r>'):format(type) end

-- As pandoc spells an id in LaTeX.
function fields.latex_label(id)
  return (
    id:gsub(utf8.charpattern, function(character)
      if #character > 1 or not character:find('[%w_+=:;.-]') then return ('ux%x'):format(utf8.codepoint(character)) end
    end)
  )
end

-- The number where it is defined.
function fields.number(target)
  local sequences = SEQUENCES[job.writer]
  if not sequences then return { pandoc.Str(target.text) } end
  bookmarks = bookmarks + 1
  target.bookmark = '_Ref' .. bookmarks
  local name, is_counted = sequences[target.kind], target.own == tostring(target.count)
  local restarts = target.is_custom or (target.count == 1 and target.chapter ~= '')
  local lead = pandoc.Str(is_counted and target.chapter or target.text)
  if job.writer == 'docx' then
    local field = '<w:fldSimple w:instr="SEQ %s \\* ARABIC %s"><w:r><w:t>%d</w:t></w:r></w:fldSimple>'
    return {
      word(('<w:bookmarkStart w:id="%d" w:name="%s"/>'):format(bookmarks, target.bookmark)),
      lead,
      word(is_counted and field:format(name, restarts and '\\r ' .. target.count .. ' ' or '', target.count) or ''),
      word(('<w:bookmarkEnd w:id="%d"/>'):format(bookmarks)),
    }
  end
  local field = '<text:sequence text:name="%s" text:formula="ooow:%s" style:num-format="1">%d</text:sequence>'
  return {
    open_document(('<text:bookmark-start text:name="%s"/>'):format(target.bookmark)),
    lead,
    open_document(is_counted and field:format(name, restarts and target.count or name .. '+1', target.count) or ''),
    open_document(('<text:bookmark-end text:name="%s"/>'):format(target.bookmark)),
  }
end

function fields.reference(target, is_linked)
  local text = pandoc.Str(target.text or '')
  if target.is_latex_label then
    return { pandoc.RawInline('latex', '\\ref{' .. fields.latex_label(target.id) .. '}') }
  end
  if target.bookmark and job.writer == 'docx' then
    local code = ('<w:r><w:instrText xml:space="preserve"> REF %s \\h </w:instrText></w:r>'):format(target.bookmark)
    return { word(field_character('begin') .. code .. field_character('separate')), text, word(field_character('end')) }
  end
  if target.bookmark then
    local start = ('<text:bookmark-ref text:reference-format="text" text:ref-name="%s">'):format(target.bookmark)
    return { open_document(start), text, open_document('</text:bookmark-ref>') }
  end
  if not is_linked or not target.id then return { text } end
  -- Another fix makes a field of a link with this class, where it knows how the headings are numbered.
  local classes = target.kind == 'sec' and SEQUENCES[job.writer] and { 'section-number' } or {}
  return { pandoc.Link({ text }, '#' .. target.id, '', pandoc.Attr('', classes)) }
end

return fields
