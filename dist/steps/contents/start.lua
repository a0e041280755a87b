-- Leaves the higher levels out of the contents. All of it goes into the body, so that it holds with any template.
return function(job, config)
  local document = job.require('steps/shared/lua/document.lua')

  -- The commands reach the .toc file ahead of its entries, and last only while that file is read.
  local function latex(meta)
    local divisions, commands = job.require('steps/shared/lua/latex-levels.lua')(meta, config), ''
    for level = 1, math.min(config.start - 1, #divisions) do
      commands = commands .. '\\string\\let\\string\\l@' .. divisions[level] .. '\\string\\@gobbletwo'
    end
    return '\\makeatletter\\addtocontents{toc}{' .. commands .. '}\\makeatother'
  end

  local function typst()
    local rules = {}
    for level = 1, config.start - 1 do
      rules[level] = ('#show heading.where(level: %d): set heading(outlined: false, bookmarked: true)'):format(level)
    end
    return table.concat(rules, '\n') .. '\n'
  end

  -- Pandoc copies the comment into the heading's entry, where html.ts finds it.
  local function mark(heading)
    if heading.level >= config.start then return nil end
    heading.content = document.joined(heading.content, { pandoc.RawInline('html', '<!--panpress-above-->') })
    return heading
  end

  return {
    finish = function(doc)
      local rule = ({ latex = latex, typst = typst })[job.writer]
      if not rule then return document.with_blocks(doc, document.walk(doc.blocks, { Header = mark })) end
      return document.with_blocks(doc, document.joined({ pandoc.RawBlock(job.writer, rule(doc.meta)) }, doc.blocks))
    end,
  }
end
