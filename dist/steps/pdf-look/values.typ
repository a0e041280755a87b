// Pandoc's variables arrive as text: as typed from `variables`, and with Typst's escapes from metadata.

#let usual-accent = rgb("#17375e")

#let unescaped(value) = value.replace("\\", "").trim()

#let refuse(name, value, wanted) = panic("The variable " + name + " is “" + value + "”. Set it to " + wanted + ".")

#let text-or(value, usual) = if unescaped(value) == "" { usual } else { unescaped(value) }

#let number-or(name, value, usual) = {
  let value = unescaped(value)
  if value == "" { return usual }
  if value.match(regex("^\d*\.?\d+$")) == none { refuse(name, value, "a number") }
  float(value)
}

#let length-or(name, value, usual) = {
  let value = unescaped(value)
  if value in ("", "auto") { return usual }
  let found = value.match(regex("^(\d*\.?\d+) *(pt|mm|cm|in|em|px|%|)$"))
  if found == none { refuse(name, value, "a length such as 2cm or 11pt") }
  let (number, unit) = found.captures
  float(number) * ("": 1pt, pt: 1pt, mm: 1mm, cm: 1cm, "in": 1in, em: 1em, px: 0.75pt, "%": 1%).at(unit)
}

#let color-or(name, value, usual) = {
  let value = lower(unescaped(value))
  if value == "" { return usual }
  if value.match(regex("^#?([0-9a-f]{3}|[0-9a-f]{6})$")) != none { return rgb(value) }
  let named = dictionary(std).at(value, default: none)
  if type(named) == color { named } else { usual }
}

// LaTeX's names for paper are taken too.
#let paper-of(value) = {
  let name = lower(text-or(value, "a4")).trim("paper", at: end)
  if name in ("letter", "legal", "executive", "tabloid") { "us-" + name }
  else if name.match(regex("^[bc]\d$")) != none { "iso-" + name }
  else { name }
}

// `given` is `side=length;` for each side.
#let margin-of(given, sides, usual) = {
  let margin = (:)
  for (captures: (side, value)) in given.matches(regex("(\w+)=([^;]*);")) {
    margin.insert(side, length-or("margin", value, auto))
  }
  for (side, value) in sides {
    if value != "" { margin.insert(side, length-or("margin-" + side, value, auto)) }
  }
  (rest: usual) + margin
}

#let plain-text(content) = {
  if content.has("text") { content.text }
  else if content.func() == smartquote { if content.at("double", default: true) { "\"" } else { "’" } }
  else if content.func() == footnote { "" }
  else if content.has("children") { content.children.map(plain-text).sum(default: "") }
  else if content.has("body") { plain-text(content.body) }
  else { " " }
}
