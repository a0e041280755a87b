// The default look. It names only fonts that come with Typst, so that a bare machine prints the same pages.
#import "values.typ": *
#import "running.typ": faded, footer, header

#let ink = rgb("#1c2026")
#let muted = rgb("#59636e")
#let rule = 0.5pt + rgb("#cfd6dd")
#let shade = rgb("#f4f6f8")

// Names that one or another pandoc release expects its template to define.
#let horizontalrule = block(above: 1.6em, below: 1.6em, line(length: 100%, stroke: rule))
#let divider() = horizontalrule
#let blockquote(body) = quote(block: true, body)
#let endnote(number, body) = [#super[#number] #body]

// A line may break at an empty box, which unlike a zero-width space adds nothing to text that is copied.
#let breakable-after(pattern, body) = {
  show pattern: it => it + box()
  body
}
// One match for each run of text, since Typst allows only so many in a row.
#let breakable-anywhere(body) = {
  show regex(".+"): it => it.text.clusters().join(box())
  body
}
#let long-word = regex("\S{48}")
#let long-name = regex("\S{20}")
#let flag = regex("^-\S*$")

#let joint = regex("[_.:=,/\\\\]|[[:alnum:]]{16}")

#let padded(highlight) = (..given) => {
  set block(width: 100%, inset: 9pt, radius: 3pt)
  highlight(..given)
}

#let code(font, body) = {
  show raw: set text(font: font)
  show raw.where(block: false): it => {
    if it.text.contains(long-name) { breakable-after(joint, it) }
    else if it.text.contains(flag) { box(it) }
    else { it }
  }
  show raw.where(block: true): set par(leading: 0.6em)
  show raw.where(block: true): set text(size: 0.94em)
  show raw.where(block: true): set block(width: 100%, fill: shade, inset: 9pt, radius: 3pt, above: 1.4em, below: 1.5em)
  show raw.where(block: true): it => {
    if not it.text.contains(long-word) { return it }
    show raw.line: line => if line.text.contains(long-word) { breakable-anywhere(line) } else { line }
    it
  }
  body
}

#let has-head(it) = it.children != () and it.children.first().func() == table.header

#let with-head(it) = {
  if has-head(it) { return it }
  let (children, columns, align) = it.fields()
  let (head, rest) = (children.slice(0, columns.len()), children.slice(columns.len()))
  table(columns: columns, align: align, table.header(..head), table.hline(), ..rest)
}

// A width that was chosen for a screen shrinks to the page, as it does in a browser.
#let fitted(picture) = if picture.width == auto or picture.width.length.abs < 4cm { picture } else {
  layout(room => {
    let width = picture.width.length.abs
    if width <= room.width { picture } else { scale(room.width / width * 100%, reflow: true, box(width: width, picture)) }
  })
}

#let tables-and-figures(body) = {
  set table(inset: (x: 0.6em, y: 0.58em), stroke: (_, _) => (bottom: rule))
  set table.hline(stroke: 0.8pt + muted)
  show table: set align(start)
  show table: it => {
    show table.cell.where(y: 0): set text(weight: "bold") if has-head(it)
    it
  }
  show table: set text(size: 0.94em, number-width: "tabular")
  show table: set par(justify: false)
  show image: fitted
  show figure.where(caption: none): set figure(numbering: none)
  show figure: set block(above: 1.5em, below: 1.5em)
  show figure.where(kind: table): set block(breakable: true)
  show figure.where(kind: table): it => {
    show figure.caption: set block(sticky: true)
    it
  }
  show figure.caption: set text(size: 0.9em, fill: muted)
  set figure(gap: 0.9em)
  body
}

// The boxes of a task list take the place of its bullets.
#let task-list(it) = {
  let is-task(item) = {
    let first = item.body.fields().at("children", default: ()).at(0, default: item.body)
    first.fields().at("text", default: "").starts-with(regex("[☐☒]"))
  }
  if not it.children.all(is-task) { return it }
  show regex("[☐☒]"): set text(size: 1.25em, top-edge: "x-height")
  block(inset: (left: 0.5em), for item in it.children { block(spacing: par.leading, item.body) })
}

// A heading's footnote would be printed again with its entry.
#let without-footnotes(entry) = {
  let parts = entry.body().fields().at("children", default: ())
  let kept = parts.filter(part => part.func() != footnote)
  if kept.len() == parts.len() { return entry }
  let line = kept.join() + [ ] + box(width: 1fr, entry.fill) + [ ] + entry.page()
  link(entry.element.location(), entry.indented(entry.prefix(), line))
}

// Where the title has taken the first level, the sections count 1, 2 and not 0.1, 0.2.
#let from-first-level(pattern) = if pattern != none {
  (..counts) => numbering(pattern, ..counts.pos().slice(counts.pos().position(count => count > 0)))
}

// A chapter opens its page in larger type, and `first` is the number of the first. Above the chapters are the parts.
#let chapters(level, first, has-parts, body) = {
  let scale = if has-parts { 1.7em } else { 1.35em }
  show heading.where(level: level, outlined: true): it => block(inset: (top: 2.5em), below: 1.6em, text(size: scale, it))
  show heading.where(level: if has-parts { 1 } else { 99 }, outlined: true): it => {
    block(width: 100%, inset: (top: 10em), below: 3em, align(center, text(size: 1.7em, it)))
  }
  show heading.where(level: level + 1): set text(size: 1.18em) if has-parts
  show heading.where(level: level + 2): set text(size: 1.14em) if has-parts
  show outline.entry.where(level: 1): set text(weight: "bold")
  if has-parts [#metadata(none)<panpress-parts>]
  if first != 1 { counter(heading).update((0,) * (level - 1) + (first - 1,)) }
  body
}

#let headings(font, accent, body) = {
  show selector.or(heading, title): set text(fill: accent, weight: "bold", hyphenate: false)
  show selector.or(heading, title): set text(font: font) if font != ()
  show title: set text(size: 1.4em)
  show heading: set block(above: 1.5em, below: 0.85em)
  show heading.where(level: 1): set text(size: 1.2em)
  show heading.where(level: 2): set text(size: 1.12em)
  show heading.where(level: 3): set text(size: 1.14em)
  show outline.entry.where(level: 1): set block(above: 1em)
  show outline: it => {
    show link: set text(fill: ink)
    it
  }
  show outline.entry: without-footnotes
  set outline.entry(fill: text(fill: muted.lighten(30%), repeat(gap: 0.3em)[.]))
  body
}

#let look(
  title: none, authors: (), keywords: (), lang: "", direction: "", region: "", paper: "", margin: "", sides: (:), cols: "",
  mainfont: (), scripts: (), sansfont: (), codefont: (), mathfont: (), fontsize: "", linestretch: "",
  section-numbering: "", page-numbering: "", accent: "", linkcolor: "", urlcolor: "",
  flipped: false, chapter-level: "", has-parts: false, first-chapter: "", places: (:), is-numbered: false,
  background: none, background-opacity: "", body,
) = {
  let accent = color-or("accentcolor", accent, usual-accent)
  let linkcolor = color-or("linkcolor", linkcolor, rgb("#1a5aa6"))
  let urlcolor = color-or("urlcolor", urlcolor, linkcolor)
  let (lang, ..subtags) = text-or(lang, "en").split(regex("[-_]"))
  let title = if title != none { plain-text(title) }
  let symbols = (name: "DejaVu Sans Mono", covers: regex("[\p{Symbol}--\p{Emoji}]"))
  let shaped = scripts.map(((script, family)) => (name: unescaped(family), covers: regex("[\\p{scx=" + script + "}\u{200c}\u{200d}]")))
  // A vowel sign on a quotation mark needs one font that has both.
  let for-marks = shaped.map(one => one.name)
  let font = mainfont.map(unescaped) + shaped + ("Libertinus Serif", symbols) + for-marks

  set document(title: title, author: authors.map(plain-text), keywords: keywords.map(plain-text))
  set text(
    font: font,
    size: length-or("fontsize", fontsize, 11pt),
    fill: ink,
    lang: if lang.len() in (2, 3) { lang } else { "en" },
    region: (region, ..subtags).find(tag => tag.len() == 2),
    dir: (rtl: rtl, ltr: ltr).at(text-or(direction, ""), default: auto),
  )
  set page(
    paper: paper-of(paper),
    margin: margin-of(margin, sides, 2.5cm),
    columns: int(number-or("columns", cols, 1)),
    numbering: if page-numbering not in ("false", "none") { text-or(page-numbering, "1") },
    flipped: flipped,
    header: if places != none { text(size: 0.82em, fill: muted, header(places, chapter-level != "")) },
    footer: if places != none { text(size: 0.82em, fill: muted, footer(places, title, is-numbered)) },
    background: faded(background, number-or("page-background-opacity", background-opacity, 0.2)),
  )
  set par(leading: 0.68em * number-or("linestretch", linestretch, 1), spacing: 1.2em)
  set heading(numbering: from-first-level(text-or(section-numbering, none)))
  set list(indent: 0.5em, marker: ([•], [–]))
  show list: task-list
  set enum(indent: 0.3em)
  set footnote.entry(separator: line(length: 30%, stroke: rule))
  show math.equation: set text(font: mathfont.map(unescaped) + ("New Computer Modern Math",))
  // These scripts have no italics.
  show emph: it => if lang in ("zh", "ja", "ko") { show regex("[\p{Han}\p{Hiragana}\p{Katakana}\p{Hangul}]+"): set text(weight: "bold"); it } else { it }
  show link: it => text(fill: if type(it.dest) == str { urlcolor } else { linkcolor }, it)
  show quote.where(block: true): it => block(
    width: 100%, stroke: (left: 2pt + rule.paint), inset: (left: 1em, y: 0.4em), above: 1.2em, below: 1.2em,
    text(fill: muted, it.body + if it.attribution != none { align(end)[— #it.attribution] }),
  )
  show terms.item: it => {
    block(sticky: true, below: 0.7em, strong(it.term))
    block(above: 0.7em, inset: (left: 1.5em), it.description)
  }
  show: headings.with(if sansfont != () { sansfont.map(unescaped) + font } else { () }, accent)
  show: code.with(codefont.map(unescaped) + shaped + ("DejaVu Sans Mono",) + for-marks)
  show: tables-and-figures
  if chapter-level == "" { body } else {
    chapters(int(chapter-level), int(number-or("first-chapter", first-chapter, 1)), has-parts, body)
  }
}
