return function(job, config)
  local is_ours = true
  local steps = {}

  function steps.start(doc)
    local conf = doc.meta.template and pandoc.utils.stringify(doc.meta.template) or ''
    is_ours = not conf:match('%.typ$') and not conf:match('^@')
    if not is_ours then job.emit('own-conf', {}) end
  end

  local function within(rule, element)
    return { pandoc.RawBlock('typst', '#[' .. rule), element, pandoc.RawBlock('typst', ']\n') }
  end

  -- Older releases write a table's head as one more row, and number every heading.
  local for_old_releases = {
    Table = function(element)
      if #element.head.rows > 0 then return within('#show table: with-head', element) end
    end,
    Header = function(heading)
      if heading.classes:includes('unnumbered') then return within('#set heading(numbering: none)', heading) end
    end,
  }

  function steps.finish(doc)
    if not is_ours then return nil end
    local meta, last = doc.meta, doc.blocks[#doc.blocks]
    -- As with citeproc, a last heading with nothing below it is the bibliography's.
    if meta.bibliography and last and last.t == 'Header' then meta['ends-with-heading'] = true end
    for _, list in ipairs({ 'lof', 'lot' }) do
      if not meta[list .. '-title'] and (meta[list] or config[list]) then
        job.emit('untitled-list', { list = list, lang = meta.lang and pandoc.utils.stringify(meta.lang) })
      end
    end
    doc.meta = meta
    return job.at_least('3.2') and doc or doc:walk(for_old_releases)
  end

  return steps
end
