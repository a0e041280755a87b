-- Makes page breaks and formulas of raw TeX, which these formats would leave out.
return function(job, config)
  local raw_tex = job.require('steps/shared/lua/raw-tex.lua')

  local function page_break()
    if job.writer == 'docx' then return pandoc.RawBlock('openxml', '<w:p><w:r><w:br w:type="page"/></w:r></w:p>') end
    if job.writer ~= 'odt' then return pandoc.RawBlock('html', '<div style="page-break-after: always"></div>') end
    job.emit('page-break', {})
    return pandoc.Para({ job.require('steps/shared/lua/office-marks.lua').inline('page-break') })
  end

  local function handle(raw)
    if not raw_tex.is_tex(raw) then return nil end
    if raw_tex.is_page_break(raw) then return raw.t == 'RawBlock' and page_break() or nil end
    return config.makesFormulas and raw_tex.as_formula(raw) or nil
  end

  return { RawInline = handle, RawBlock = handle }
end
