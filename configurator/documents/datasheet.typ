// The data sheet. All of its content arrives as JSON from datasheet_content.py, and none of that is run.
#let sheet = json(bytes(sys.inputs.sheet))

#let words = sheet.words
#let ink = rgb("#1c2733")
#let faint = rgb("#55616e")
#let accent = rgb("#1f4e79")
#let rule = 0.35pt + rgb("#c5ccd3")
#let tones = (good: rgb("#1d6b3a"), doubt: rgb("#8f5400"), bad: rgb("#b3261e"))
#let tone = tones.at(sheet.verdict.tone)

#let is_tight = sheet.is_tight
#let (body_size, small_size, row_inset) = if is_tight { (8.2pt, 7.4pt, 1.8pt) } else { (9pt, 8pt, 2.5pt) }

#let small(body) = text(size: small_size, fill: faint, body)
#let lines(..items) = items.pos().filter(item => item not in (none, "")).join(linebreak())

#let greek = (alpha: "α", beta: "β", theta: "θ", phi: "φ", psi: "ψ")
// T_max gets its subscript.
#let symbols(source) = {
  set sub(typographic: false, size: 0.75em, baseline: 0.25em)
  show regex("\b\w+_\w+\b"): name => {
    let (head, ..tail) = name.text.split("_")
    let index = tail.map(word => greek.at(word, default: word)).join(" ")
    if head.len() <= 2 { head + sub(index) } else { head + " " + tail.join(" ") }
  }
  source
}

#let capitalised(name) = name.replace(regex("^[a-z]{3}"), start => upper(start.text.first()) + start.text.slice(1))

#let listing(columns, align: left, header: none, rows) = table(
  columns: columns,
  align: align,
  stroke: (_, _) => (bottom: rule),
  inset: (x, _) => (left: if x == 0 { 0pt } else { 7pt }, right: 0pt, y: row_inset),
  ..if header != none { (table.header(..header.map(small)),) },
  ..rows.flatten().map(cell => table.cell(breakable: false, cell)),
)

#let section(title, items, body) = if items.len() > 0 {
  heading(title)
  body(items)
}

#set document(title: words.title, date: none)
#set text(font: "Libertinus Serif", size: body_size, fill: ink, lang: sheet.language, hyphenate: false, ligatures: false)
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
      #words.origin
      #h(1fr) #words.page.replace("{page}", str(here().page())).replace("{pages}", str(counter(page).final().first())) \
      #words.disclaimer
    ]
  },
)

#let parts(rows) = {
  listing(
    (auto, auto, 1.2fr, auto, auto, 1fr),
    align: (left, right, left, left, right, left),
    header: (words.part, words.quantity, words.name, words.material, words.mass, words.remarks),
    rows.map(row => {
      let number = if row.is_our_number { row.part + "*" } else { row.part }
      let name = if row.is_assembly { strong(row.name) } else { row.name }
      (number, row.quantity, pad(left: row.level * 4mm, name), row.material, row.mass, small(row.remarks))
    }),
  )
  if rows.any(row => row.is_our_number) { small("* " + words.our_number) }
}

// All that is said of one assembly: the sheet's own, or a component of it.
#let blocks(sheet) = [
  #grid(
    columns: (1fr, auto),
    align: (left + bottom, right + bottom),
    column-gutter: 6mm,
    row-gutter: 7pt,
    text(size: if sheet.designation.len() > 32 { 16pt } else { 22pt }, weight: "bold", sheet.designation),
    text(size: 13pt, fill: accent)[#sheet.at("label", default: words.data_sheet)],
    text(fill: faint, sheet.choices.join(" · ")), strong(sheet.title),
  )

  #let tone = tones.at(sheet.verdict.tone)
  #let refused = sheet.verdict.tone == "bad"
  #block(
    width: 100%,
    above: 9pt,
    inset: (x: 8pt, y: 6pt),
    fill: if refused { tone } else { tone.lighten(91%) },
    stroke: (left: 3pt + tone),
    {
      set text(fill: if refused { white } else { ink })
      let (size, fill) = if refused { (15pt, white) } else { (11pt, tone) }
      text(size: size, fill: fill, strong(sheet.verdict.headline))
      parbreak()
      symbols(sheet.verdict.reasons.join(if refused { linebreak() } else { " " }))
    },
  )

  #section(words.components, sheet.at("components", default: ()), rows => listing(
    (auto, auto, 1fr),
    rows.map(inner => (
      inner.label,
      strong(inner.designation),
      text(fill: tones.at(inner.verdict.tone), inner.verdict.headline),
    )),
  ))

  #let figures(title, rows) = section(title, rows, rows => listing((1fr, auto), align: (left, right), rows))
  #let ratings = figures(words.ratings, sheet.properties.map(((name, value)) => (symbols(capitalised(name)), value)))
  #let view(drawing) = {
    heading[#words.outline #h(4pt) #small(text(weight: "regular")[#drawing.scale])]
    image(bytes(drawing.svg), format: "svg", width: drawing.width * 1mm, alt: words.drawing)
    let key(fill) = box(rect(width: 9pt, height: 5.5pt, fill: rgb(fill), stroke: 0.4pt + ink))
    text(size: small_size, drawing.legend.map(((fill, label)) => key(fill) + h(3pt) + label).join([#h(8pt) ]))
  }
  #if sheet.drawing == none { ratings } else {
    block(above: 11pt, grid(
      columns: (sheet.drawing.width * 1mm, 1fr),
      column-gutter: 5mm,
      view(sheet.drawing), figures(words.dimensions, sheet.dimensions) + ratings,
    ))
    small(sheet.drawing.notes.join(" "))
  }

  #section(words.mounting, sheet.mounting, rows => listing(
    (auto, 1fr),
    rows.map(((side, what)) => (strong(side), what)),
  ))

  #let duty(title, assumed) = figures(
    title,
    sheet.duty.filter(row => row.assumed == assumed).map(row => (
      lines(row.label, if row.note != none { small(row.note) }),
      row.value,
    )),
  )
  #let plots = for plot in sheet.plots { block(above: 9pt, image(bytes(plot), format: "svg", width: 84mm, alt: words.plot)) }
  #let (given, assumed) = (duty(words.given, false), duty(words.assumed, true))
  #if sheet.duty.len() + sheet.plots.len() > 0 {
    let halves = if plots == none { (given, assumed) } else { (given + assumed, plots) }
    block(above: 11pt, grid(columns: (1fr, 1fr), column-gutter: 8mm, ..halves))
  }

  #section(words.warnings, sheet.warnings, items => list(marker: text(fill: tones.doubt, strong[!]), ..items.map(symbols)))

  #if sheet.order_text != none {
    heading(words.order_text)
    block(width: 100%, breakable: false, inset: 6pt, stroke: 0.6pt + accent, text(size: 10pt, sheet.order_text))
  }

  #section(words.advice, sheet.advice, items => list(..items.map(symbols)))

  #let outcome(check) = {
    let (colour, word) = (
      passed: (tones.good, words.passed),
      failed: (tones.bad, strong(words.failed)),
      not_checked: (tones.doubt, words.not_checked),
      on_request: (tones.doubt, strong(words.on_request)),
    ).at(check.status)
    let used = if check.percent != none {
      let bar = rect(width: calc.min(check.utilisation, 1) * 100%, height: 4pt, fill: colour)
      lines(check.percent, box(width: 13mm, fill: rgb("#e3e7eb"), align(left, bar)))
    } else [–]
    (used, text(fill: colour, word))
  }
  #let checks = section(words.checks, sheet.checks, rows => listing(
    (50mm, 1fr, auto, auto, auto, auto),
    align: (left, left, right, right, right, right),
    header: (words.check, words.formula, words.required, words.available, words.used, words.verdict),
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
  // The checks stay on one page, unless they are too many for that, or the room is needed.
  #if sheet.checks.len() > 0 { block(above: 11pt, breakable: is_tight or sheet.checks.len() > 12, checks) }

  #if sheet.margins.len() > 0 {
    block(above: 11pt, breakable: false, section(words.margins, sheet.margins, rows => listing(
      (50mm, auto, auto, auto, 1fr),
      align: (left, right, right, right, left),
      header: (words.input, words.now, words.at_most, words.reserve, words.stopped_by),
      rows,
    )))
  }

  #section(words.steps, sheet.steps, rows => listing(
    (50mm, 1fr, auto),
    align: (left, left, right),
    rows.map(step => (
      lines(step.label, if step.source != "" { small(step.source) }),
      lines(
        if step.formula not in ("", step.working) { symbols(step.formula) },
        if step.working != step.value { text(fill: faint, symbols(step.working)) },
      ),
      symbols(step.result),
    )),
  ))

  // A whole's own parts are in its bill of material.
  #if sheet.bill.len() == 0 { section(words.parts, sheet.parts, parts) }

  #section(words.errata, sheet.errata, items => list(..items.map(symbols)))
]

#blocks(sheet)
#section(words.bill, sheet.bill, parts)
#for inner in sheet.components {
  // A component with no drawing is short, and goes on where the last one ended.
  if inner.drawing == none { v(12mm, weak: true) } else { pagebreak(weak: true) }
  blocks(inner)
}

#block(above: 22pt, breakable: false, grid(
  columns: (1fr, 1fr, 1fr),
  column-gutter: 6mm,
  ..(words.order, words.checked_by, words.date).map(name => block(
    width: 100%,
    stroke: (top: 0.4pt + faint),
    inset: (top: 3pt),
    small(name),
  )),
))
