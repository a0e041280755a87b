// What comes before the text: the title or the cover, the abstract, and the contents.
#import "look.typ": muted
#import "values.typ": color-or, length-or, text-or, usual-accent
#import "running.typ": over-page

// Each author is a name, or a name with lines to go below it.
#let byline(authors, per-row) = if authors.all(lines => lines.len() == 1) { authors.flatten().join(", ") } else {
  let one((name, ..rest)) = (name, ..rest.filter(line => line != []).map(text.with(size: 0.85em))).join(linebreak())
  grid(columns: calc.min(authors.len(), per-row), gutter: 1.5em, ..authors.map(one))
}

// Typst drops a footnote of a title that floats above columns, so this one stands apart from its mark.
#let thanks-note(thanks) = if thanks != none {
  place(hide(footnote(thanks, numbering: _ => "*")))
  counter(footnote).update(number => number - 1)
}

#let title-block(title: none, subtitle: none, thanks: none, authors: (), date: none, side: "", logo: none) = {
  if logo != none {
    set image(height: 12mm)
    block(below: 1.5em, logo)
  }
  let has-head = title != none or subtitle != none or authors != () or date != none
  let head = block(width: 100%, below: 2em, {
    set par(leading: 0.45em)
    {
      set align(center) if text-or(side, "") == "center"
      if title != none { std.title(title + if thanks != none { super[\*] }) }
      if subtitle != none { block(above: 1.1em, text(size: 1.35em, fill: muted, subtitle)) }
    }
    if authors != () or date != none {
      block(above: 1.5em, grid(columns: (1fr, auto), column-gutter: 2em, byline(authors, 3), text(fill: muted, date)))
    }
    block(above: 1em, line(length: 100%, stroke: 0.8pt + muted.lighten(50%)))
  })
  if has-head { context if page.columns > 1 { place(top, float: true, scope: "parent", head) } else { head } }
  thanks-note(thanks)
}

#let cover(
  title: none, subtitle: none, thanks: none, authors: (), date: none,
  fill: "", ink: "", rule-color: "", rule-height: "", accent: "", logo: none, logo-width: "", background: none,
) = {
  let fill = color-or("titlepage-color", fill, auto)
  let is-dark = fill != auto and luma(fill).components().first() < 50%
  let ink = color-or("titlepage-text-color", ink, if is-dark { white })
  let accent = if ink != none { ink } else { color-or("accentcolor", accent, usual-accent) }
  let thickness = length-or("titlepage-rule-height", rule-height, 4pt)
  page(fill: fill, background: over-page(background), header: none, footer: none, numbering: none, columns: 1, {
    set text(fill: ink) if ink != none
    set par(leading: 0.45em, justify: false)
    show std.title: set text(fill: accent, size: 1.25em)
    v(1fr)
    if thickness != 0pt {
      line(length: 100%, stroke: thickness + color-or("titlepage-rule-color", rule-color, accent))
    }
    if title != none { block(above: 2.5em, std.title(title + if thanks != none { super[\*] })) }
    if subtitle != none { block(above: 1.6em, text(size: 1.5em, subtitle)) }
    block(above: 3em, text(size: 1.25em, byline(authors, 2)))
    v(2fr)
    if logo != none {
      set image(width: length-or("logo-width", logo-width, 35mm))
      block(below: 1.5em, logo)
    }
    text(size: 1.1em, date)
    thanks-note(thanks)
  })
  counter(page).update(1)
}

#let abstract-block(title, body) = block(inset: (x: 2em), below: 2em, {
  if title != [] { block(below: 0.8em, sticky: true, strong(title)) }
  body
})

// Contents that fill much of a page get it to themselves.
#let contents(target: heading, depth: none, title: auto, own-page: false) = context {
  let entries = query(target).filter(entry => entry.outlined and (depth == none or entry.level <= depth))
  entries = entries.filter(entry => entry.at("caption", default: []) != none)
  if entries != () {
    let highest = calc.min(..entries.map(entry => entry.at("level", default: 1)))
    let indent(level) = (level + 1 - highest) * 1.2em
    block(below: 2em, outline(target: target, depth: depth, title: title, indent: indent))
    if own-page { pagebreak(weak: true) } else if entries.len() > 14 { colbreak(weak: true) }
  }
}
