-- For each family of formats: `set` gives the block for one note, and `define` adds what all notes share.
-- `raw` holds the formats of raw blocks that the family shows.
local job = ...
local document = job.require('steps/shared/lua/document.lua')

local function bold(label) return label and { pandoc.Para({ pandoc.Strong(label) }) } or {} end

local function raw_ahead(format)
  return function(doc, text)
    return document.with_blocks(doc, document.joined({ pandoc.RawBlock(format, text) }, doc.blocks))
  end
end

local function enclosed(format, opening, label, closing)
  local before, after = pandoc.RawInline(format, opening), pandoc.RawInline(format, closing)
  return pandoc.Plain(document.joined({ before }, label or {}, { after }))
end

local html = { raw = { html = true, html5 = true } }

function html.set(kind, attr, label, blocks)
  local title = label and { pandoc.Div(bold(label), pandoc.Attr('', { 'title', 'admonition-title' })) } or {}
  local div = pandoc.Div(document.joined(title, blocks), attr)
  div.classes = document.joined(div.classes, { 'admonition-' .. kind })
  return div
end

-- Where we do not see the pages, the styles go through the template.
local templated = { raw = html.raw, set = html.set }

function templated.define(doc, style)
  local meta, ours = doc.meta, pandoc.MetaBlocks({ pandoc.RawBlock('html', style) })
  local own = job.require('steps/shared/lua/metadata-items.lua')(meta['header-includes'])
  meta['header-includes'] = pandoc.MetaList(document.joined({ ours }, own))
  return pandoc.Pandoc(doc.blocks, meta)
end

local latex = { raw = { latex = true, tex = true }, define = raw_ahead('latex') }

function latex.set(kind, attr, label, blocks, colour)
  local opening = enclosed('latex', ('\\begin{panpressnote}{%s}{%s}{'):format(kind, colour), label, '}')
  return pandoc.Div(document.joined({ opening }, blocks, { pandoc.RawBlock('latex', '\\end{panpressnote}') }), attr)
end

local typst = { raw = { typst = true }, define = raw_ahead('typst') }

function typst.set(_, attr, label, blocks, colour)
  local opening = enclosed('typst', ('#panpress-note(rgb("#%s"))['):format(colour), label, '][')
  return pandoc.Div(document.joined({ opening }, blocks, { pandoc.RawBlock('typst', ']') }), attr)
end

local office = { raw = { openxml = true, opendocument = true } }

function office.set(kind, attr, label, blocks)
  local marks = job.require('steps/shared/lua/office-marks.lua')
  local content = label and { pandoc.Para(document.joined({ marks.inline('label', kind) }, label)) } or {}
  for _, block in ipairs(blocks) do
    local is_text = (block.t == 'Para' or block.t == 'Plain') and not document.is_old_figure(block)
    content[#content + 1] = is_text and pandoc.Para(document.joined(block.content, { marks.inline('note', kind) }))
      or block
  end
  return pandoc.Div(content, attr)
end

local plain = { raw = { latex = true, tex = true, context = true } }

function plain.set(_, attr, label, blocks)
  return pandoc.Div({ pandoc.BlockQuote(document.joined(bold(label), blocks)) }, pandoc.Attr(attr.identifier))
end

return { html = html, templated = templated, latex = latex, typst = typst, office = office, plain = plain }
