#let panpress-note(colour, title, body) = block(
  width: 100%,
  inset: (x: 0.9em, y: 0.7em),
  fill: colour.lighten(94%),
  stroke: (left: 2.5pt + colour),
  {
    if title != [] { block(sticky: true, below: 0.8em, text(fill: colour, weight: "bold", title)) }
    body
  },
)
