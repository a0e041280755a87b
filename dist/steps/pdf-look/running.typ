// What every page has: its header, its footer and its background.
#import "values.typ": plain-text

// The parts of a book count too.
#let chapters() = {
  let all = query(heading.where(outlined: true))
  let highest = calc.min(9, ..all.map(one => one.level))
  let has-parts = query(<panpress-parts>) != ()
  all.filter(one => one.level <= highest + int(has-parts))
}

#let page-field(name) = context if name == "page" {
  counter(page).display(if page.numbering != none and page.numbering.len() == 1 { page.numbering } else { "1" })
} else if name == "pages" {
  str(counter(page).final().first())
} else {
  let begun = chapters().filter(one => one.location().page() <= here().page())
  if begun != () { plain-text(begun.last().body) }
}

#let over-page(picture) = if picture != none {
  set image(width: 100%, height: 100%, fit: "cover")
  show box: it => it.body
  picture
}

// Typst cannot make a picture translucent, so a veil lies over it.
#let faded(picture, opacity) = if picture != none {
  place(over-page(picture))
  place(rect(width: 100%, height: 100%, fill: white.transparentize(opacity * 100%)))
}

// A place with nothing in it leaves its room to the others.
#let row(places, edge) = {
  let (first, middle, last) = ("left", "center", "right").map(side => places.at(edge + "-" + side, default: none))
  set par(justify: false)
  show image: it => box(height: 1.6em, it)
  if middle != none {
    grid(columns: (1fr, auto, 1fr), column-gutter: 1em, align: (start, center, end).map(side => side + bottom), first, middle, last)
  } else if first != none or last != none {
    grid(columns: (1fr, auto), column-gutter: 2em, align: (start + bottom, end + bottom), first, last)
  }
}

#let header(places, is-book) = context {
  let is-given = places.keys().any(name => name.starts-with("header"))
  let opens-chapter() = chapters().any(one => one.location().page() == here().page())
  row(if is-book and not is-given and not opens-chapter() { (header-right: page-field("chapter")) } else { places }, "header")
}

#let footer(places, title, is-numbered) = context {
  let usual = (:)
  if page.numbering != none {
    let both = page.numbering.matches(regex("[1aAiI]")).len() > 1
    if not is-numbered { usual.footer-right = counter(page).display(page.numbering, both: both) }
    if here().page() > 1 and places == (:) { usual.footer-left = title }
  }
  row(usual + places, "footer")
}
