-- Numbers a document's figures, tables, listings, equations and sections, and resolves the references to them.
local LISTS = {
  listoffigures = { kind = 'fig', title = 'lofTitle', term = 'ListOfFigures' },
  listoftables = { kind = 'tbl', title = 'lotTitle', term = 'ListOfTables' },
  listoflistings = { kind = 'lst', title = 'lolTitle' },
}
local LATEX_NAMES = {
  { 'figureTitle', 'figurename' },
  { 'tableTitle', 'tablename' },
  { 'lofTitle', 'listfigurename' },
  { 'lotTitle', 'listtablename' },
}

return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')
  local citing, fields =
    job.require('steps/numbered-references/citing.lua'), job.require('steps/numbered-references/fields.lua')
  local is_latex = job.writer == 'latex' or job.writer == 'beamer'

  local function is_tex(raw) return raw.format == 'tex' or raw.format == 'latex' end

  -- Whether a reference is left, and the labels that only LaTeX or Typst will see.
  local function survey(doc)
    local is_referred_to, raw_labels = false, {}
    local function note(raw)
      local pattern = is_latex and '\\label%s*{(.-)}'
        or raw.format == 'typst' and job.writer == 'typst' and '<([%w_:.-]+)>'
      for label in pattern and raw.text:gmatch(pattern) or function() end do
        raw_labels[label] = true
      end
    end
    local function Cite(cite)
      for _, citation in ipairs(cite.citations) do
        is_referred_to = is_referred_to or citing.label_of(citation.id) ~= nil
      end
    end
    document.walk_all(doc, { Cite = Cite, RawInline = note, RawBlock = note, Math = note })
    return is_referred_to, raw_labels
  end

  local function list_of(list, variables, targets)
    local title = variables.given(list.title) and variables.inlines(list.title)
      or document.words(config.terms[list.term or ''] or 'List of Listings')
    local given = variables.given(list.title)
    local level = type(given) == 'table' and given[1] and given[1].t == 'Header' and given[1].level or 1
    local lines = {}
    for _, target in ipairs(targets.all) do
      if target.kind == list.kind and target.caption then
        local words = pandoc.walk_inline(pandoc.Span(target.caption), { Note = function() return {} end }).content
        lines[#lines + 1] = document.joined(fields.reference(target, true), { pandoc.Str('.'), pandoc.Space() }, words)
      end
    end
    local heading = pandoc.Header(level, title, pandoc.Attr('', { 'unnumbered' }))
    return { heading, pandoc.Div({ pandoc.LineBlock(lines) }, pandoc.Attr('', { 'list', 'list-of-' .. list.kind })) }
  end

  -- Babel sets these names when the document begins, so ours wait for that.
  local function name_for_latex(meta, variables)
    local items = job.require('steps/shared/lua/metadata-items.lua')(meta['header-includes'])
    for _, pair in ipairs(LATEX_NAMES) do
      local opening = pandoc.RawInline('latex', ('\\AtBeginDocument{\\def\\%s{'):format(pair[2]))
      if variables.given(pair[1]) ~= nil then
        items[#items + 1] = pandoc.MetaInlines(
          document.joined({ opening }, variables.inlines(pair[1]), { pandoc.RawInline('latex', '}}') })
        )
        meta['header-includes'] = pandoc.MetaList(items)
      end
    end
    return meta
  end

  local function start(doc)
    local is_referred_to, raw_labels = survey(doc)
    if not is_referred_to and config.waitsForReference then return nil end
    local variables = job.require('steps/numbered-references/variables.lua')(doc.meta, config)
    local blocks, targets = job.require('steps/numbered-references/numbering.lua')(doc, variables, config)
    local places, has_labels = {}, next(raw_labels) ~= nil
    for index, target in ipairs(targets.all) do
      places[target], has_labels = index, has_labels or citing.label_of(target.id or '') ~= nil
    end
    -- Then a key such as `sec:2020` is the bibliography's.
    if not has_labels and config.cites and not config.standsIn then return nil end
    if not (has_labels or is_referred_to or config.standsIn or variables.switch('autoEqnLabels')) then return nil end
    job.emit('numbered', {})

    local function find(label, key)
      local target = targets.by_label[label] or raw_labels[label] and { id = label, is_latex_label = true }
      if not target then job.emit('unknown-label', { key = key }) end
      return target, target and places[target.whole or target]
    end
    local function is_ours(key)
      local _, label = citing.label_of(key)
      return label and (is_latex or targets.by_label[label] or not raw_labels[label])
    end
    local is_linked = variables.switch('linkReferences')
    if is_linked == nil then is_linked = config.links end
    local cited = citing.new(variables, find, is_linked)

    local function as_number(raw)
      local command, label = raw.text:match('^%s*\\(%a+){([^{}]*)}%s*$')
      local target = (command == 'ref' or command == 'eqref')
        and (raw.t == 'Math' or is_tex(raw))
        and targets.by_label[label]
      if not target or target.is_latex_label then return nil end
      local number =
        document.joined(fields.reference(target.whole or target, is_linked), { pandoc.Str(target.letter or '') })
      return command == 'eqref' and document.joined({ pandoc.Str('(') }, number, { pandoc.Str(')') }) or number
    end
    local function RawBlock(raw)
      local made = {}
      for command in raw.text:gmatch('\\(%a+)') do
        local list = is_tex(raw) and LISTS[command]
        if not list or (is_latex and list.term) then return nil end
        made = document.joined(made, list_of(list, variables, targets))
      end
      return made[1] and made or nil
    end

    local meta = is_latex and name_for_latex(doc.meta, variables) or doc.meta
    local listed = pandoc.Pandoc(document.walk(blocks, { RawBlock = RawBlock }), meta)
    local labels = {}
    for label in pairs(targets.by_label) do
      labels[#labels + 1] = label
    end
    table.sort(labels)
    job.emit('labels', labels)
    return document.walk_all(
      listed,
      { Cite = function(cite) return cited(cite, is_ours) end, RawInline = as_number, Math = as_number }
    )
  end

  return { start = start }
end
