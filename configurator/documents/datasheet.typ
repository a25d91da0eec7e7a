// The data sheet. All of its content arrives as JSON from datasheet_content.py, and none of that is run.
#let sheet = json(bytes(sys.inputs.sheet))

#let ink = rgb("#1c2733")
#let faint = rgb("#55616e")
#let accent = rgb("#1f4e79")
#let rule = 0.35pt + rgb("#c5ccd3")
#let tones = (good: rgb("#1d6b3a"), doubt: rgb("#8f5400"), bad: rgb("#b3261e"))
#let tone = tones.at(sheet.verdict.tone)

#let small(body) = text(size: 8pt, fill: faint, body)
#let lines(..items) = items.pos().filter(item => item not in (none, "")).join(linebreak())

// T_KN gets its subscript, and drive_peak its space.
#let symbols(source) = {
  show regex("\b\w+_\w+\b"): name => {
    let (head, ..tail) = name.text.split("_")
    if head.len() <= 2 [#head#sub(typographic: false, size: 0.75em, tail.join(" "))] else { (head, ..tail).join(" ") }
  }
  source
}

#let listing(columns, align: left, header: none, rows) = table(
  columns: columns,
  align: align,
  stroke: (_, _) => (bottom: rule),
  inset: (x, _) => (left: if x == 0 { 0pt } else { 6pt }, right: 0pt, y: 2.7pt),
  ..if header != none { (table.header(..header.map(small)),) },
  ..rows.flatten().map(cell => table.cell(breakable: false, cell)),
)

#let section(title, items, body) = if items.len() > 0 {
  heading(title)
  body(items)
}

#set document(title: "Data sheet " + sheet.designation, date: none)
#set text(font: "Libertinus Serif", size: 9pt, fill: ink, lang: "en", hyphenate: false, ligatures: false)
#set par(leading: 0.45em, spacing: 0.7em)
#set list(spacing: 0.55em)
#show heading: it => block(above: 11pt, below: 4pt, sticky: true, text(size: 10.5pt, fill: accent, it.body))
#set page(
  paper: "a4",
  margin: (left: 20mm, right: 14mm, top: 17mm, bottom: 19mm),
  header: context if here().page() > 1 {
    strong(sheet.designation)
    h(1fr)
    if sheet.verdict.alarm == none { small(sheet.title) } else { text(fill: tone, strong(sheet.verdict.alarm)) }
  },
  footer: context {
    set text(size: 7.5pt, fill: faint)
    block(width: 100%, stroke: (top: rule), inset: (top: 4pt))[
      Catalogue: #sheet.catalogue · Rules #sheet.fingerprint
      #h(1fr) Page #here().page() of #counter(page).final().first() \
      Worked out from the catalogue by a configurator. This is not the maker's own document, and no approval by the maker.
    ]
  },
)

#grid(
  columns: (1fr, auto),
  align: (left + bottom, right + bottom),
  column-gutter: 6mm,
  row-gutter: 7pt,
  text(size: 22pt, weight: "bold", sheet.designation), text(size: 13pt, fill: accent)[Data sheet],
  text(fill: faint, sheet.choices.join(" · ")), strong(sheet.title),
)

#let refused = sheet.verdict.tone == "bad"
#block(
  width: 100%,
  above: 9pt,
  inset: (x: 8pt, y: 6pt),
  fill: if refused { tone } else { tone.lighten(91%) },
  stroke: (left: 3pt + tone),
  {
    set text(fill: if refused { white } else { ink })
    text(size: if refused { 15pt } else { 11pt }, fill: if refused { white } else { tone }, strong(sheet.verdict.headline))
    parbreak()
    sheet.verdict.reasons.join(if refused { linebreak() } else { " " })
  },
)

#let figures = {
  section("Dimensions in mm", sheet.dimensions, rows => listing((1fr, auto), align: (left, right), rows))
}
#let view(drawing) = {
  heading[Outline #h(4pt) #small(text(weight: "regular")[scale #drawing.scale on A4])]
  align(center, image(bytes(drawing.svg), format: "svg", width: drawing.width * 1mm, alt: "Outline drawing"))
  set text(size: 8pt)
  drawing
    .legend
    .map(((fill, label)) => [#box(rect(width: 9pt, height: 5.5pt, fill: rgb(fill), stroke: 0.4pt + ink))~#label])
    .join([#h(8pt) ])
}
#if sheet.drawing != none {
  block(above: 11pt, grid(columns: (auto, 1fr), column-gutter: 5mm, box(width: sheet.drawing.width * 1mm, view(sheet.drawing)), figures))
  small(sheet.drawing.notes.join(" "))
}

#let duty = section("Duty", sheet.duty, rows => listing(
  (1fr, auto, auto),
  align: (left, right, left),
  rows.map(row => (
    lines(row.label, if row.note != none { small(row.note) }),
    row.value,
    if row.assumed { text(fill: tones.doubt, emph[assumed]) } else { small[given] },
  )),
))
#let product = {
  section("Mounting", sheet.mounting, rows => listing(
    (auto, 1fr),
    rows.map(((side, part, what)) => (strong(side + " side"), if part == none { what } else [Part #part: #what])),
  ))
  section("Ratings and figures", sheet.properties, rows => listing(
    (1fr, auto),
    align: (left, right),
    rows.map(((name, value)) => (symbols(name), value)),
  ))
}
#block(above: 11pt, if sheet.duty.len() == 0 { product } else { grid(columns: (1fr, 1fr), column-gutter: 8mm, duty, product) })

#section("Warnings", sheet.warnings, items => list(marker: text(fill: tones.doubt, strong[!]), ..items))

#if sheet.order_text != none {
  heading[Order text]
  block(width: 100%, breakable: false, inset: 6pt, stroke: 0.6pt + accent, text(size: 10pt, sheet.order_text))
}

#let outcome(check) = {
  let colour = tones.at((passed: "good", failed: "bad", not_checked: "doubt").at(check.status))
  let word = text(fill: colour, (passed: [passed], failed: strong[FAILED], not_checked: [not checked]).at(check.status))
  let used = if check.percent != none {
    let bar = rect(width: calc.min(check.utilisation, 1) * 100%, height: 4pt, fill: colour)
    lines(check.percent, box(width: 13mm, fill: rgb("#e3e7eb"), align(left, bar)))
  } else [–]
  (used, word)
}
// The calculation starts a page of its own unless the sheet has run on to the second page already.
#if sheet.checks.len() > 0 { context if here().page() == 1 and here().position().y > 200mm { pagebreak() } }
#section("Checks", sheet.checks, rows => listing(
  (38mm, 1fr, auto, auto, auto, auto),
  align: (left, left, right, right, right, right),
  header: ("Check and source", "Formula and working", "Required", "Available", "Used", "Verdict"),
  rows.map(check => (
    lines(strong(check.title), small(check.source)),
    lines(
      if check.formula != "" { symbols(check.formula) },
      if check.working not in ("", check.required) { text(fill: faint, symbols(check.working)) },
      if check.message != "" { emph(symbols(check.message)) },
    ),
    check.required,
    check.available,
    outcome(check),
  )),
))

#section("Figures behind the checks", sheet.steps, rows => listing(
  (38mm, auto, auto, 1fr, 36mm),
  align: (left, left, right, left, left),
  rows.map(step => (
    step.label,
    symbols(step.name),
    step.value,
    lines(
      if step.formula not in ("table", step.working) { symbols(step.formula) },
      if step.working != step.value { text(fill: faint, symbols(step.working)) },
    ),
    small(step.source),
  )),
))

#for plot in sheet.plots { block(above: 11pt, image(bytes(plot), format: "svg", width: 98mm, alt: "Plot")) }

#section("Parts", sheet.parts, rows => listing(
  (auto, auto, 1.2fr, auto, auto, 1fr),
  align: (left, right, left, left, right, left),
  header: ("Part", "Qty", "Name", "Material", "Mass each", "Remarks"),
  rows.map(row => (row.part, row.quantity, row.name, row.material, row.mass, small(row.remarks))),
))

#section("Advice", sheet.advice, items => list(..items))
#section("Corrections to the catalogue", sheet.errata, items => list(
  ..items.map(((name, why)) => [#symbols(name) is taken as #why]),
))

#block(above: 22pt, breakable: false, grid(
  columns: (1fr, 1fr, 1fr),
  column-gutter: 6mm,
  ..("Order or project", "Checked by", "Date").map(name => block(
    width: 100%,
    stroke: (top: 0.4pt + faint),
    inset: (top: 3pt),
    small(name),
  )),
))
