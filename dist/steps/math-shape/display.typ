// A displayed formula shrinks to the width of the text, and its numbers stand at the margin.
#let panpress-display(formula, numbers: none, widest: none) = layout(size => {
  let room = size.width - if widest == none { 0pt } else { measure(widest).width + 1em.to-absolute() }
  let width = measure(formula).width
  let share = calc.min(1, room / calc.max(width, 1pt))
  set text(size: share * 1em)
  block(width: 100%, breakable: numbers == none, {
    pad(right: if width * share > 2 * room - size.width { size.width - room } else { 0pt }, formula)
    if numbers != none { place(top + right, { show math.equation: set align(right); numbers }) }
  })
})
