-- Sets a div or a heading on the side that its `align` names.
local LATEX = { center = 'center', right = 'flushright', left = 'flushleft' }

return function(job)
  local document = job.require('steps/shared/lua/document.lua')

  local function on_side(side, blocks)
    if job.writer == 'docx' or job.writer == 'odt' then
      job.emit('aligned', {})
      return job.require('steps/shared/lua/mark-paragraphs.lua')(blocks, 'align', side)
    end
    local format, before, after = 'typst', '#align(' .. side .. ')[', ']'
    if job.writer ~= 'typst' then
      format, before, after = 'latex', '\\begin{' .. LATEX[side] .. '}', '\\end{' .. LATEX[side] .. '}'
    end
    return document.joined({ pandoc.RawBlock(format, before) }, blocks, { pandoc.RawBlock(format, after) })
  end

  local function Div(div)
    local side = div.attributes.align
    if not LATEX[side] then return nil end
    return on_side(side, div.identifier == '' and div.content or { div })
  end

  local function Header(heading)
    local side = heading.attributes.align
    -- LaTeX's class decides where headings stand, and a chapter's page break cannot lie inside anything.
    if not LATEX[side] or job.writer == 'latex' or (job.writer == 'typst' and heading.level == 1) then return nil end
    return on_side(side, { heading })
  end

  return {
    finish = function(doc) return document.with_blocks(doc, document.walk(doc.blocks, { Div = Div, Header = Header })) end,
  }
end
