// What comes before the text: the title and the contents.
#import "look.typ": muted

#let title-block(
  title: none, subtitle: none, thanks: none, authors: (), date: none, abstract-title: none, abstract: none,
) = {
  let has-head = title != none or subtitle != none or authors != () or date != none
  let head = block(width: 100%, below: 2em, {
    set par(leading: 0.45em)
    if title != none { std.title(title + if thanks != none { super[\*] }) }
    if subtitle != none { block(above: 1.1em, text(size: 1.35em, fill: muted, subtitle)) }
    let byline = authors.map(lines => lines.filter(line => line != []).join(linebreak()))
    if byline != () or date != none {
      block(above: 1.5em, grid(
        columns: (1fr, auto),
        column-gutter: 2em,
        if authors.all(lines => lines.len() == 1) { byline.join(", ") } else {
          grid(columns: calc.min(byline.len(), 3), gutter: 1.5em, ..byline)
        },
        text(fill: muted, date),
      ))
    }
    block(above: 1em, line(length: 100%, stroke: 0.8pt + muted.lighten(50%)))
  })
  if has-head { context if page.columns > 1 { place(top, float: true, scope: "parent", head) } else { head } }
  // Typst drops a footnote of a title that floats above columns, so this one stands apart from its mark.
  if thanks != none {
    place(hide(footnote(thanks, numbering: _ => "*")))
    counter(footnote).update(number => number - 1)
  }
  if abstract != none {
    block(inset: (x: 2em), below: 2em, {
      if abstract-title != [] { block(below: 0.8em, sticky: true, strong(abstract-title)) }
      abstract
    })
  }
}

// Contents that fill much of a page get it to themselves.
#let contents(target: heading, depth: none, title: auto) = context {
  let entries = query(target).filter(entry => entry.outlined and (depth == none or entry.level <= depth))
  entries = entries.filter(entry => entry.at("caption", default: []) != none)
  if entries != () {
    let highest = calc.min(..entries.map(entry => entry.at("level", default: 1)))
    let indent(level) = (level + 1 - highest) * 1.2em
    block(below: 2em, outline(target: target, depth: depth, title: title, indent: indent))
    if entries.len() > 14 { colbreak(weak: true) }
  }
}
