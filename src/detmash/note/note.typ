// The look of the PDF note. `settings` is defined before this file, and the blocks follow it.

#let sheet-number = context counter(page).get().first()
#let sheet-count = context counter(page).final().first()

#let title-block(cells) = for cell in cells {
  let weight(side) = if side in cell.thin { settings.thin } else { settings.thick }
  let counters = (sheet-number: sheet-number, sheet-count: sheet-count)
  place(bottom + left, dx: settings.frame-left + cell.x, dy: -settings.frame-other - cell.y, rect(
    width: cell.width,
    height: cell.height,
    inset: (x: settings.block-padding, y: 0pt),
    stroke: (left: weight("l"), right: weight("r"), top: weight("t"), bottom: weight("b")),
    align(horizon + if cell.flush-left { left } else { center }, {
      set par(justify: false, leading: 0.1em)
      text(size: cell.size, style: "italic", counters.at(cell.counter, default: cell.text))
    }),
  ))
}

#let frame = context {
  place(top + left, dx: settings.frame-left, dy: settings.frame-other, rect(
    width: 100% - settings.frame-left - settings.frame-other,
    height: 100% - 2 * settings.frame-other,
    stroke: settings.thick,
  ))
  if here().page() == 2 { title-block(settings.first-block) }
  if here().page() > 2 { title-block(settings.later-block) }
}

#let leading = settings.body-line - settings.body-size
#set document(title: settings.title, author: settings.author, date: none)
#set page(
  paper: "a4",
  margin: settings.margins,
  background: if settings.framed { frame },
  footer: context if not settings.framed and here().page() > 1 { align(center, sheet-number) },
)
#set text(
  font: settings.font,
  size: settings.body-size,
  lang: settings.language,
  hyphenate: false,
  top-edge: 0.8em,
  bottom-edge: -0.2em,
)
#set par(justify: true, leading: leading, spacing: leading)
#set block(spacing: leading)
#set sub(typographic: false, size: 0.68em)
#show math.equation: set text(
  font: ((name: settings.font, covers: regex("[\p{Cyrillic}ʻʼ°]")), "New Computer Modern Math"),
  top-edge: "bounds",
  bottom-edge: "bounds",
)
#show heading: set text(size: settings.body-size)
#show heading: set par(justify: false)
#show heading: set block(above: 18pt, below: 10pt)

#let title-line(body, size, above, bold, at-right) = {
  v(above)
  block(width: 100%, inset: (x: 5mm), align(if at-right { right } else { center }, {
    set par(justify: false)
    text(size: size, weight: if bold { "bold" } else { "regular" }, if body == "" { hide("-") } else { body })
  }))
}

#let contents(title, depth) = {
  // The first title block is 25 mm taller than the later ones.
  let bottom = settings.margins.bottom + if settings.framed { 25mm } else { 0mm }
  set page(margin: settings.margins + (bottom: bottom))
  align(center, block(below: 12pt, strong(title)))
  show outline.entry: set block(above: leading)
  outline(title: none, depth: depth, indent: 5mm)
}

#let section(level, number, title) = {
  if level == 1 { pagebreak(weak: true) }
  show heading: it => block(width: 100%, sticky: true, {
    if number == "" { align(center, it.body) } else { h(settings.indent) + it.body }
  })
  heading(level: level, if number == "" { title } else { number + " " + title })
}

#let paragraph(body, leads, above) = {
  block(width: 100%, above: leading + above, sticky: leads, breakable: not leads, {
    h(settings.indent) + body
  })
}

#let formula(lines, number, leads) = block(breakable: false, sticky: leads, spacing: 9pt, grid(
  columns: (1fr, settings.number-column),
  align: (center + horizon, right + horizon),
  stack(spacing: 8pt, ..lines),
  if number != none [(#number)],
))

#let explanation(word, lines) = grid(
  columns: (auto, 1fr),
  column-gutter: 2.5mm,
  row-gutter: leading,
  ..lines.enumerate().map(((n, line)) => (if n == 0 { word }, par(justify: false, line))).flatten()
)

#let data-table(caption, continued, columns, cells) = {
  let seen = counter("table header " + caption)
  let title = seen.step() + context text(size: settings.body-size, {
    if seen.get().first() == 1 { caption } else { continued }
  })
  set text(size: settings.table-size)
  set par(justify: false, leading: 3pt)
  set table.cell(breakable: false)
  block(above: 8pt, below: 12pt, table(
    columns: columns.map(column => column.at(1)),
    align: columns.map(column => horizon + if column.at(2) { center } else { left }),
    inset: (x: settings.cell-padding, y: 3pt),
    stroke: 0.5pt,
    table.header(
      table.cell(colspan: columns.len(), stroke: none, align: left, inset: (x: 0pt, bottom: 5pt), title),
      ..columns.map(column => table.cell(align: center + horizon, stroke: (top: 0.5pt), column.at(0))),
    ),
    ..cells,
  ))
}

#let illustration(svg, caption, legend) = block(width: 100%, breakable: false, spacing: 12pt, {
  set align(center)
  set par(justify: false)
  image(bytes(svg), format: "svg", alt: caption)
  if legend != none { par(text(size: settings.table-size, legend)) }
  par(caption)
})
